//! The lines that load the runtime at the top of a transformed file, and the names that the edits add.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Mark, SyntaxContext};
use swc_ecma_ast::*;

use crate::calls::Contents;
use crate::edits::Plan;
use crate::nodes::{call, constant, member};
use crate::syntax::string_literal;

pub const PACKAGE: &str = "each-hooks";
/// The version of the calls that a transform writes.
const FORMAT: f64 = 3.0;

/// `import` is the local name of `forFile`. Without one, the file requires it.
pub fn prelude_for(plan: &Plan, specifier: &str, import: Option<Ident>, unresolved: Mark) -> Vec<ModuleItem> {
    let for_file = import.clone().map(Expr::from).unwrap_or_else(|| {
        let require = Ident::new("require".into(), DUMMY_SP, SyntaxContext::empty().apply_mark(unresolved));
        member(call(require, vec![string_literal(specifier)]), "forFile")
    });
    let props = plan.helpers.iter().map(|(&method, helper)| {
        KeyValuePatProp { key: IdentName::from(method).into(), value: helper.clone().into() }.into()
    });
    let pattern = ObjectPat { span: DUMMY_SP, props: props.collect(), optional: false, type_ann: None };
    let arguments = [FORMAT.into()].into_iter().chain(plan.asks.as_deref().map(string_literal));
    let declaration = constant(pattern.into(), call(for_file, arguments.collect()));
    let import = import.map(|local| {
        let imported = Some(Ident::from("forFile").into());
        let name = ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false };
        ImportDecl { specifiers: vec![name.into()], src: Box::new(specifier.into()), ..Take::dummy() }.into()
    });
    import.into_iter().chain([declaration.into()]).collect()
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
