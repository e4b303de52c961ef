//! The lines that load the runtime at the top of a transformed file.

use swc_core::common::{DUMMY_SP, Mark, SyntaxContext};
use swc_core::ecma::ast::*;

use crate::bindings::Bindings;
use crate::edits::{Edit, Edits};
use crate::syntax::{callee_of, string_value, unwrap};

pub const RUNTIME: &str = "each-hooks/runtime";
/// The version of the calls that a transform writes. The runtime refuses any other.
pub const FORMAT: f64 = 1.0;

pub struct Prelude {
    /// The variables that hold the runtime's functions, sorted by method.
    pub helpers: Vec<(&'static str, Ident)>,
    pub loader: Loader,
}

pub enum Loader {
    /// The local name of `forFile`.
    Import(Ident),
    /// The global `require`.
    Require(Ident),
}

impl Prelude {
    pub fn new(
        program: &Program,
        bindings: &Bindings,
        edits: &Edits,
        filename: &str,
        unresolved: Mark,
    ) -> Self {
        let own = SyntaxContext::empty().apply_mark(Mark::new());
        let declare = |base: &str| Ident::new(free_name(bindings, base).into(), DUMMY_SP, own);
        let loader = if is_module(program, bindings, filename) {
            Loader::Import(declare("_forFile"))
        } else {
            Loader::Require(Ident::new(
                "require".into(),
                DUMMY_SP,
                SyntaxContext::empty().apply_mark(unresolved),
            ))
        };
        let mut methods: Vec<&'static str> = Vec::new();
        for method in edits.values().flatten().map(Edit::method) {
            if let Err(place) = methods.binary_search(&method) {
                methods.insert(place, method);
            }
        }
        let helpers = methods.into_iter().map(|method| (method, declare(&format!("_{method}")))).collect();
        Self { helpers, loader }
    }
}

fn free_name(bindings: &Bindings, base: &str) -> String {
    let mut name = base.to_owned();
    let mut count = 1;
    while bindings.has_name(&name) {
        count += 1;
        name = format!("{base}{count}");
    }
    name
}

/// SWC parses CommonJS as a module too, and does not tell a plugin what it will print. An `import` suits
/// either output, but it marks the file's `exports` as those of an ES module.
fn is_module(program: &Program, bindings: &Bindings, filename: &str) -> bool {
    let Program::Module(module) = program else { return false };
    let is_common_js = [".cjs", ".cts"].iter().any(|extension| filename.ends_with(extension))
        || ["module", "exports"].iter().any(|name| bindings.has_global(name));
    module.body.iter().any(ModuleItem::is_module_decl) || !is_common_js
}

/// Also true for output that was since compiled to CommonJS.
pub fn is_transformed(program: &Program) -> bool {
    match program {
        Program::Module(module) => module.body.iter().any(|item| match item {
            ModuleItem::ModuleDecl(ModuleDecl::Import(import)) => import.src.value == RUNTIME,
            ModuleItem::Stmt(statement) => declares_runtime(statement),
            _ => false,
        }),
        Program::Script(script) => script.body.iter().any(declares_runtime),
        _ => false,
    }
}

fn declares_runtime(statement: &Stmt) -> bool {
    let Stmt::Decl(Decl::Var(variables)) = statement else { return false };
    variables.decls.iter().any(|declarator| declarator.init.as_deref().is_some_and(requires_runtime))
}

fn requires_runtime(node: &Expr) -> bool {
    match unwrap(node) {
        Expr::Member(member) => requires_runtime(&member.obj),
        Expr::Call(call) => {
            call.args
                .first()
                .and_then(|first| string_value(&first.expr))
                .is_some_and(|source| *source == RUNTIME)
                || callee_of(call).is_some_and(requires_runtime)
        }
        _ => false,
    }
}
