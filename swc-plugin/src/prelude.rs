//! The lines that load the runtime at the top of a transformed file, and the names that the edits add.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use swc_common::{DUMMY_SP, Mark, SyntaxContext};
use swc_ecma_ast::*;

use crate::calls::Contents;

pub const PACKAGE: &str = "each-hooks";
/// The version of the calls that a transform writes.
pub const FORMAT: f64 = 3.0;

pub struct Prelude {
    pub specifier: String,
    pub loader: Loader,
}

pub enum Loader {
    /// The local name of `forFile`.
    Import(Ident),
    /// The global `require`.
    Require(Ident),
}

pub struct Names<'a> {
    taken: &'a FxHashSet<&'a str>,
    /// Made once, because each new context takes two slow calls to the host.
    top_level: OnceCell<SyntaxContext>,
}

impl<'a> Names<'a> {
    pub fn new(taken: &'a FxHashSet<&'a str>) -> Self {
        Self { taken, top_level: OnceCell::new() }
    }

    pub fn top_level(&self, base: &str) -> Ident {
        self.free(base, *self.top_level.get_or_init(new_context))
    }

    /// Nested ones have one name, and their contexts keep them apart when SWC compiles `const` to `var`.
    pub fn local(&self, base: &str) -> Ident {
        self.free(base, new_context())
    }

    fn free(&self, base: &str, context: SyntaxContext) -> Ident {
        let mut name = base.to_owned();
        let mut count = 1;
        while self.taken.contains(&*name) {
            count += 1;
            name = format!("{base}{count}");
        }
        Ident::new(name.into(), DUMMY_SP, context)
    }
}

fn new_context() -> SyntaxContext {
    SyntaxContext::empty().apply_mark(Mark::new())
}

/// SWC parses CommonJS as a module too, and does not tell a plugin what it will print. An `import` suits
/// either output, but it marks the file's `exports` as those of an ES module.
pub fn is_module(program: &Program, contents: &Contents, filename: &str) -> bool {
    let Program::Module(module) = program else { return false };
    let has_extension =
        |extensions: [&str; 2]| extensions.iter().any(|extension| filename.ends_with(extension));
    module.body.iter().filter_map(ModuleItem::as_module_decl).any(is_module_syntax)
        || has_extension([".mjs", ".mts"])
        || !(has_extension([".cjs", ".cts"]) || uses_common_js(contents))
}

fn uses_common_js(Contents { common_js_names, tested_names, bindings, .. }: &Contents) -> bool {
    let is_global =
        |name: &&Ident| matches!(&*name.sym, "module" | "exports") && bindings.find(name).is_none();
    // Code that asks `typeof module` is written to run as either.
    common_js_names.iter().any(is_global) && !tested_names.iter().any(is_global)
}

/// Imports and exports of types are not, nor the `export {}` that SWC leaves for them: the file may be CommonJS.
fn is_module_syntax(item: &ModuleDecl) -> bool {
    match item {
        ModuleDecl::Import(ImportDecl { type_only, specifiers, .. }) => {
            !type_only && (specifiers.is_empty() || !specifiers.iter().all(ImportSpecifier::is_type_only))
        }
        ModuleDecl::ExportNamed(export) => !export.type_only && !export.span.is_dummy(),
        ModuleDecl::ExportDecl(export) => !matches!(export.decl, Decl::TsInterface(_) | Decl::TsTypeAlias(_)),
        _ => true,
    }
}
