//! The lines that load the runtime at the top of a transformed file, and the names that the edits add.

use rustc_hash::FxHashSet;
use swc_atoms::Atom;
use swc_common::util::take::Take;
use swc_common::{DUMMY_SP, Mark, SyntaxContext};
use swc_ecma_ast::*;

use crate::calls::Contents;
use crate::edits::Plan;
use crate::nodes::{call, constant, member};

pub const PACKAGE: &str = "each-hooks";
/// The version of the calls that a transform writes.
const FORMAT: f64 = 3.0;

pub fn prelude_for(plan: &Plan, specifier: &str, is_module: bool, unresolved: Mark) -> Vec<ModuleItem> {
    let import = is_module.then(|| plan.for_file.clone());
    let for_file = import.clone().map(Expr::from).unwrap_or_else(|| {
        let require = Ident::new("require".into(), DUMMY_SP, SyntaxContext::empty().apply_mark(unresolved));
        member(call(require, vec![specifier.into()]), "forFile")
    });
    let props = plan.helpers.iter().map(|(&method, helper)| {
        KeyValuePatProp { key: IdentName::from(method).into(), value: helper.clone().into() }.into()
    });
    let pattern = ObjectPat { span: DUMMY_SP, props: props.collect(), optional: false, type_ann: None };
    let arguments = [FORMAT.into()].into_iter().chain(plan.asks.as_deref().map(Expr::from));
    let declaration = constant(pattern.into(), call(for_file, arguments.collect()));
    let import = import.map(|local| {
        let imported = Some(Ident::from("forFile").into());
        let name = ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false };
        ImportDecl { specifiers: vec![name.into()], src: Box::new(specifier.into()), ..Take::dummy() }.into()
    });
    import.into_iter().chain([declaration.into()]).collect()
}

/// `base`, or else the first of `base2`, `base3` and so on that the file does not use.
pub fn free_name(base: &str, taken: &FxHashSet<&str>) -> Atom {
    let mut names = [base.to_owned()].into_iter().chain((2..).map(|count| format!("{base}{count}")));
    names.find(|name| !taken.contains(&**name)).unwrap_or_default().into()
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
