//! Configs.

use super::*;
use crate::platform::egl::Config;

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetConfigs(
    display: EGLDisplay,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglGetConfigs", |_| {
        let display = Display::get(display.addr())?;
        answer_list(&Vec::from_iter(Config::all(&display).map(Config::id)), configs, room, count)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglChooseConfig(
    display: EGLDisplay,
    list: *const EGLint,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglChooseConfig", |_| {
        let chosen = Config::choose(display.addr(), &mut attributes(list))?;
        answer_list(&Vec::from_iter(chosen.into_iter().map(Config::id)), configs, room, count)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn eglGetConfigAttrib(
    display: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    enter_egl("eglGetConfigAttrib", |_| {
        let mut display = Display::get(display.addr())?;
        // A program that goes through the configs itself looks for windows here.
        if matches!(attribute, egl::SURFACE_TYPE | egl::NATIVE_VISUAL_ID) {
            display.want_windows();
        }
        answer(value, Config::get(&display, config.addr())?.attribute(attribute)?)
    })
}
