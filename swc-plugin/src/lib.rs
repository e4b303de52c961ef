//! The SWC plugin. Its modules mirror those of babel-plugin/, and __fixtures__/ holds both to one output.

mod aliases;
#[cfg(target_arch = "wasm32")]
mod allocator;
mod bindings;
mod calls;
mod edits;
mod file;
mod meaning;
mod options;
mod position;
mod prelude;
mod rewrite;
mod signature;
mod syntax;
mod title;

use swc_core::common::Spanned;
use swc_core::common::errors::HANDLER;
use swc_core::ecma::ast::Program;
use swc_core::plugin::metadata::{TransformPluginMetadataContextKind, TransformPluginProgramMetadata};
use swc_core::plugin::plugin_transform;

use crate::bindings::Bindings;
use crate::edits::{Misuse, Source, plan_edits};
use crate::options::read_options;
use crate::position::Code;
use crate::prelude::{Prelude, is_transformed};
use crate::rewrite::rewrite;

#[plugin_transform]
pub fn each_hooks(mut program: Program, host: TransformPluginProgramMetadata) -> Program {
    // A diagnostic, because the host shows a panic as a version mismatch.
    if let Err(Misuse { span, message }) = transform(&mut program, &host) {
        HANDLER.with(|handler| handler.struct_span_err(span, &message).emit());
    }
    program
}

fn transform(program: &mut Program, host: &TransformPluginProgramMetadata) -> Result<(), Misuse> {
    let options = read_options(host.get_transform_plugin_config().as_deref())
        .map_err(|message| Misuse { span: program.span().shrink_to_lo(), message })?;
    if is_transformed(program) {
        return Ok(());
    }
    let bindings = Bindings::of(program);
    let code = Code::default();
    let edits =
        plan_edits(Source { program, bindings: &bindings, code: &code, bare_hooks: options.bare_hooks })?;
    if !edits.is_empty() {
        let filename = host.get_context(&TransformPluginMetadataContextKind::Filename).unwrap_or_default();
        let prelude = Prelude::new(program, &bindings, &edits, &filename, host.unresolved_mark);
        rewrite(program, edits, &prelude);
    }
    Ok(())
}
