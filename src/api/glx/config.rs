//! Visuals and configs.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::{Display, GLXFBConfig, answer, enter_glx};
use crate::api::pointers::{element, put};
use crate::api::window_system::{handle, pairs};
use crate::platform::glx::{self, Config, Result, error};
use crate::platform::x11::Connection;
use crate::platform::x11::xlib::VisualInfo;

pub type XVisualInfo = VisualInfo;

pub(super) unsafe fn config_of(
    connection: &Connection,
    visual: *const XVisualInfo,
) -> Result<Config> {
    let config = visual.as_ref().and_then(|it| Config::of_visual(connection, visual.addr(), it.id));
    config.ok_or_else(|| error!(BadValue, "the visual is not one of true colour"))
}

fn hand_out_visual(connection: &Connection, config: Option<Config>) -> *mut XVisualInfo {
    let Some(config) = config else { return null_mut() };
    let visual = connection.describe_visual(config.visual.id);
    config.remember(visual.addr());
    visual
}

/// An array that the program frees with `XFree`; null if it would be empty.
unsafe fn hand_out_configs(configs: &[Config], count: *mut c_int) -> *mut GLXFBConfig {
    let array: *mut GLXFBConfig = match configs.len() {
        0 => null_mut(),
        length => libc::calloc(length, size_of::<GLXFBConfig>()).cast(),
    };
    configs.iter().enumerate().for_each(|(index, config)| put(array, index, handle(config.id())));
    put(count, 0, if array.is_null() { 0 } else { configs.len() as c_int });
    array
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXChooseVisual(
    display: *mut Display,
    screen: c_int,
    list: *mut c_int,
) -> *mut XVisualInfo {
    enter_glx(("glXChooseVisual", 0), display, |_, connection| {
        let list = (0..).map(|index| element(list, index));
        Ok(hand_out_visual(connection, Config::choose_visual(connection, screen, list)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetConfig(
    display: *mut Display,
    visual: *mut XVisualInfo,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    let status = enter_glx(("glXGetConfig", 0), display, |_, connection| {
        Ok(Some(match config_of(connection, visual).ok() {
            Some(config) => answer(value, config.attribute(attribute)),
            None if attribute == glx::USE_GL => answer(value, Some(0)),
            None => glx::BAD_VISUAL,
        }))
    });
    status.unwrap_or(glx::NO_EXTENSION)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetFBConfigs(
    display: *mut Display,
    screen: c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    put(count, 0, 0);
    enter_glx(("glXGetFBConfigs", 0), display, |_, connection| {
        Ok(hand_out_configs(&Vec::from_iter(Config::all(connection, screen)), count))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXChooseFBConfig(
    display: *mut Display,
    screen: c_int,
    list: *const c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    put(count, 0, 0);
    enter_glx(("glXChooseFBConfig", 0), display, |_, connection| {
        Ok(hand_out_configs(&Config::choose(connection, screen, &mut pairs(list, 0)), count))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetFBConfigAttrib(
    display: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    let status = enter_glx(("glXGetFBConfigAttrib", 0), display, |_, connection| {
        let config = Config::get(connection, config.addr());
        Ok(Some(
            config.map_or(glx::BAD_VISUAL, |config| answer(value, config.attribute(attribute))),
        ))
    });
    status.unwrap_or(glx::NO_EXTENSION)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn glXGetVisualFromFBConfig(
    display: *mut Display,
    config: GLXFBConfig,
) -> *mut XVisualInfo {
    enter_glx(("glXGetVisualFromFBConfig", 0), display, |_, connection| {
        Ok(hand_out_visual(connection, Config::get(connection, config.addr()).ok()))
    })
}
