//! At a draw: which textures it samples, and whether libGL finds them complete.

use std::collections::HashMap;
use std::sync::atomic::Ordering::Relaxed;

use texelgl_common::functions::{Call, Role};
use texelgl_common::gl::{self, GLenum, Named};
use texelgl_common::images::{Description, ENABLED_KINDS, KINDS, Kind};
use texelgl_common::protocol::{FindingId, Message, Sighting};

use crate::context::Context;
use crate::link::key_of;
use crate::programs::Samplers;
use crate::world::{self, CHANGES, HAS_SUSPECTS, Key, World};

/// Assembly programs choose their own textures, which cannot be asked.
const ASSEMBLY: [GLenum; 3] =
    [gl::FRAGMENT_PROGRAM_ARB, gl::FRAGMENT_SHADER_ATI, gl::FRAGMENT_PROGRAM_NV];
const MAX_VERDICTS: usize = 4096;

/// What is worth asking the driver at a draw. Only what the program has used is asked about.
#[derive(Default)]
pub struct Draws {
    pub may_have_samplers: bool,
    may_have_program: bool,
    may_have_pipeline: bool,
    ever_enabled: Vec<GLenum>,
    last_unit: u32,
    samplers: Samplers,
    /// The count of changes when a draw last raised nothing, if nothing has been bound since.
    clean_at: Option<u64>,
}

impl Draws {
    pub fn note(&mut self, call: Call) {
        let first = call.words.first().map_or(0, |word| *word as u32);
        match call.function.role {
            Role::Draw | Role::Begin | Role::Paint | Role::Pause => return,
            Role::Enable if Kind::of(first).is_none() && !ASSEMBLY.contains(&first) => return,
            Role::Enable if !self.ever_enabled.contains(&first) => self.ever_enabled.push(first),
            Role::ActiveTexture => {
                self.last_unit = self.last_unit.max(first.wrapping_sub(gl::TEXTURE0))
            }
            Role::UseProgram => self.may_have_program |= first != 0,
            Role::UsePipeline => self.may_have_pipeline |= first != 0,
            _ => {}
        }
        self.clean_at = None;
    }

    pub fn may_find_fault(&self) -> bool {
        HAS_SUSPECTS.load(Relaxed) || self.may_have_samplers
    }
}

/// The state that a display list will have changed by the time that it draws.
#[derive(Clone, Default)]
pub struct Overlay {
    pub unit: u32,
    /// Both by unit and target.
    pub bound: HashMap<(u32, GLenum), u32>,
    pub enabled: HashMap<(u32, GLenum), bool>,
}

pub fn check(context: &mut Context, call: Call) {
    context.has_painted = true;
    let changes = Some(CHANGES.load(Relaxed));
    if context.draws.may_find_fault()
        && context.draws.clean_at != changes
        && call.get("count") != Some(0)
    {
        let world = &mut *world::lock();
        let is_clean = context.privately(|it| check_under(it, world, call, &Overlay::default()));
        context.draws.clean_at = changes.filter(|_| is_clean);
    }
}

/// Runs `act` with another unit active.
pub fn on_unit<R>(context: &Context, unit: u32, act: impl FnOnce() -> R) -> Option<R> {
    let (active, wanted) = (context.gl.integer(gl::ACTIVE_TEXTURE) as GLenum, gl::TEXTURE0 + unit);
    if active == wanted {
        return Some(act());
    }
    context.recording.is_none().then(|| {
        context.gl.glActiveTexture(wanted);
        let result = act();
        context.gl.glActiveTexture(active);
        result
    })
}

/// True if every texture in use is complete.
pub fn check_under(
    context: &mut Context,
    world: &mut World,
    call: Call,
    overlay: &Overlay,
) -> bool {
    let mut is_clean = true;
    for (unit, kind) in units_in_use(context, overlay) {
        let asked = on_unit(context, unit, || {
            let sampler =
                context.draws.may_have_samplers.then(|| context.gl.integer(gl::SAMPLER_BINDING));
            (context.bound(kind), sampler.unwrap_or(0) as u32)
        });
        let Some((bound, sampler)) = asked else { continue };
        let name = overlay.bound.get(&(unit, kind.target)).copied().unwrap_or(bound);
        let key = context.key(name, kind.target);
        if let Some(reason) = verdict(context, world, key, sampler) {
            report(world, call, key, kind, sampler, &reason);
            is_clean = false;
        }
    }
    is_clean
}

fn units_in_use(context: &mut Context, overlay: &Overlay) -> Vec<(u32, &'static Kind)> {
    let (gl, draws) = (&context.gl, &mut context.draws);
    let ask = |may_have, name| if may_have { gl.integer(name) as u32 } else { 0 };
    let mut programs = vec![ask(draws.may_have_program, gl::CURRENT_PROGRAM)];
    let pipeline = ask(draws.may_have_pipeline, gl::PROGRAM_PIPELINE_BINDING);
    if programs == [0] && pipeline != 0 {
        let stages = [gl::VERTEX_SHADER, gl::FRAGMENT_SHADER];
        programs = stages.map(|stage| gl.pipeline_parameter(pipeline, stage) as u32).into();
    }
    programs.retain(|program| *program != 0);
    let mut units = Vec::new();
    if !programs.is_empty() {
        let most = gl.integer(gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS) as u32;
        units.extend(programs.into_iter().flat_map(|program| draws.samplers.units(gl, program)));
        units.retain(|(unit, _)| *unit < most);
        units.sort_by_key(|(unit, kind)| (*unit, kind.target));
        units.dedup_by_key(|(unit, kind)| (*unit, kind.target));
        return units;
    }
    let context = &*context;
    let (gl, ever_enabled) = (&context.gl, &context.draws.ever_enabled);
    let has_assembly =
        || ASSEMBLY.iter().any(|it| ever_enabled.contains(it) && gl.glIsEnabled(*it) != 0);
    if !context.can.has_fixed_function || ever_enabled.is_empty() || has_assembly() {
        return units;
    }
    for unit in (0..gl.integer(gl::MAX_TEXTURE_UNITS) as u32)
        .take_while(|it| *it <= context.draws.last_unit)
    {
        let is_enabled = |kind: &&Kind| {
            let changed = overlay.enabled.get(&(unit, kind.target)).copied();
            changed.unwrap_or_else(|| {
                ever_enabled.contains(&kind.target) && gl.glIsEnabled(kind.target) != 0
            })
        };
        let kind = on_unit(context, unit, || KINDS[..ENABLED_KINDS].iter().find(is_enabled));
        units.extend(kind.flatten().map(|kind| (unit, kind)));
    }
    units
}

/// Why a texture is incomplete. One with no image at all is how programs turn texturing off.
fn verdict(context: &Context, world: &mut World, key: Key, sampler: u32) -> Option<String> {
    let texture = world.textures.get(&key).filter(|it| !it.images.is_empty())?;
    let filters = [gl::TEXTURE_MIN_FILTER, gl::TEXTURE_MAG_FILTER];
    let filters =
        (sampler != 0).then(|| filters.map(|it| context.gl.sampler_parameter(sampler, it)));
    if let Some(known) = texture.verdicts.get(&filters) {
        return known.clone();
    }
    let mut description = Description { name: 0, ..context.describe(key.name, texture)? };
    for (parameter, filter) in description.parameters.iter_mut().zip(filters.iter().flatten()) {
        parameter.1 = *filter;
    }
    if world.verdicts.len() == MAX_VERDICTS {
        world.verdicts.clear();
    }
    let ask = |it: &Description| {
        world.link.ask(&Message::Check(it.clone())).filter(|_| !it.images.is_empty())
    };
    let verdict = world.verdicts.entry(description).or_insert_with_key(ask).clone();
    world.texture(key, 0).verdicts.insert(filters, verdict.clone());
    if verdict.is_none() && filters.is_none() {
        world.acquit(key);
    }
    verdict
}

fn report(world: &mut World, call: Call, texture: Key, kind: &Kind, sampler: u32, reason: &str) {
    let id = world.announce(texture);
    let key = key_of((id, reason));
    if world.link.repeats(key) {
        return;
    }
    let cure = if reason.contains("face") {
        "give all six faces the same size and internal format"
    } else if reason.contains("integer") || reason.contains("filtered") {
        "set GL_TEXTURE_MIN_FILTER and GL_TEXTURE_MAG_FILTER to GL_NEAREST"
    } else if reason.starts_with("level 1 is not defined") {
        "set GL_TEXTURE_MIN_FILTER to GL_LINEAR, or call glGenerateMipmap after the upload"
    } else {
        "define each level from the base level down to 1x1 in one format, or set \
         GL_TEXTURE_MAX_LEVEL to the last good one"
    };
    let through = if sampler == 0 { String::new() } else { format!(" through sampler {sampler}") };
    let sighting = Sighting {
        id: FindingId::IncompleteTexture,
        call: call.function.name.into(),
        message: format!(
            "{} samples texture {} ({}){through}, which is incomplete: {reason}",
            call.function.name,
            texture.name,
            Named(kind.target)
        ),
        cure: cure.into(),
        texture: id,
        trace: world.link.trace(),
        cause: None,
    };
    world.link.send(&Message::Found { key, sighting });
}
