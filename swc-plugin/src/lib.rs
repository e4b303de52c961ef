//! The SWC plugin. Its modules mirror those of analysis/, and __fixtures__/ holds both to one output.

mod allocator;
mod annotation;
mod bindings;
mod callbacks;
mod calls;
mod declaring;
mod depth;
mod description;
mod edits;
mod hooks;
mod host;
mod loops;
mod meaning;
mod model;
mod nodes;
mod options;
mod patterns;
mod position;
mod prelude;
mod rewrite;
mod signature;
mod specifier;
mod syntax;
mod tables;
mod test_code;
mod title;
mod triage;

use std::mem::ManuallyDrop;

use swc_common::plugin::metadata::TransformPluginMetadataContextKind as Context;
use swc_common::{Mark, Spanned};
use swc_ecma_ast::Program;

use crate::edits::Misuse;
use crate::options::Options;

/// What the host calls for each file.
///
/// # Safety
///
/// `start` must come from `__alloc(length)`.
#[unsafe(no_mangle)]
unsafe extern "C" fn __transform_plugin_process_impl(
    start: *mut u8,
    length: usize,
    unresolved_mark: u32,
    _has_comments: i32,
) -> u32 {
    // SAFETY: the caller vouches for the bytes.
    let encoded = unsafe { std::slice::from_raw_parts(start, length) };
    let options = options::read_options(host::options().as_deref());
    if options.as_ref().is_ok_and(|options| !triage::may_need_edits(encoded, options)) {
        return host::succeed(encoded);
    }
    // Never dropped: the host discards all our memory at once.
    let Some(mut program) = host::decode_program(encoded).map(ManuallyDrop::new) else {
        return if depth::was_too_deep() { host::succeed(encoded) } else { host::refuse_encoding() };
    };
    let is_changed = options
        .map_err(|message| Misuse { span: program.span().shrink_to_lo(), message })
        .and_then(|options| transform(&mut program, &options, Mark::from_u32(unresolved_mark)))
        .inspect_err(|Misuse { span, message }| host::report(*span, message));
    if !matches!(is_changed, Ok(true)) {
        return host::succeed(encoded);
    }
    // SAFETY: `__alloc` made this room, and the tree holds no reference to it.
    host::succeed(&host::encode(&*program, unsafe { Vec::from_raw_parts(start, 0, length * host::ROOM) }))
}

/// Whether it changed the program.
fn transform(program: &mut Program, options: &Options, unresolved: Mark) -> Result<bool, Misuse> {
    let [filename, cwd, env] =
        [Context::Filename, Context::Cwd, Context::Env].map(|key| host::context(key).unwrap_or_default());
    let contents = ManuallyDrop::new(calls::contents_of(program));
    let meanings = ManuallyDrop::new(meaning::Meanings::new(&contents));
    let is_test_code = test_code::looks_like_test_code(&meanings, &filename, &cwd, env == "production");
    if env != "test" && !is_test_code {
        return Ok(false);
    }
    let description = ManuallyDrop::new(description::describe_file(&meanings, options.loops, is_test_code));
    if depth::was_too_deep() {
        return Ok(false);
    }
    let Some(mut plan) = edits::plan_edits(&description, &contents.taken_names, options.bare_hooks)? else {
        return Ok(false);
    };
    let is_module = prelude::is_module(program, &contents, &filename);
    let prelude =
        prelude::prelude_for(&plan, &specifier::specifier_for(&filename, &cwd), is_module, unresolved);
    rewrite::rewrite(program, &mut plan, prelude);
    Ok(true)
}
