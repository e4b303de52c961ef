//! Follows an expression through imports, variables and members to what it stands for.

use rustc_hash::FxHashMap;
use swc_core::atoms::Wtf8Atom;
use swc_core::ecma::ast::*;

use crate::bindings::{Bindings, Declaration, Variable, variable_of};
use crate::meaning::{
    Meaning, PACKAGE, is_named_like_test, meaning_of_either, meaning_of_global, meaning_of_member,
    meaning_of_result,
};
use crate::syntax::{
    FunctionNode, callee_of, key_name, last_name, member_name, string_value, unspread, unwrap,
};

const LOADERS: [&str; 3] = ["require", "requireActual", "importActual"];
/// What TypeScript and Babel put around `require`: ts-jest hands over compiled code.
const INTEROP_HELPERS: [&str; 4] =
    ["__importStar", "__importDefault", "_interopRequireWildcard", "_interopRequireDefault"];

pub struct Aliases<'a> {
    bindings: &'a Bindings<'a>,
    known: FxHashMap<Variable<'a>, Option<Meaning<'a>>>,
}

impl<'a> Aliases<'a> {
    pub fn new(bindings: &'a Bindings<'a>) -> Self {
        Self { bindings, known: FxHashMap::default() }
    }

    pub fn meaning_of(&mut self, expression: &'a Expr) -> Option<Meaning<'a>> {
        let node = unwrap(expression);
        match node {
            Expr::Ident(name) => self.of_name(name),
            // In-source tests take their functions from `import.meta.vitest`.
            Expr::Member(member) if unwrap(&member.obj).is_meta_prop() => {
                member_name(&member.prop).map(|name| module_named(&name))
            }
            Expr::Member(member) => {
                meaning_of_member(&self.meaning_of(&member.obj)?, &member_name(&member.prop)?)
            }
            Expr::Call(call) => {
                self.of_load(call).or_else(|| meaning_of_result(&self.meaning_of(callee_of(call)?)?, node))
            }
            Expr::TaggedTpl(template) => meaning_of_result(&self.meaning_of(&template.tag)?, node),
            Expr::Await(awaited) => self.meaning_of(&awaited.arg),
            Expr::Seq(sequence) => self.meaning_of(sequence.exprs.last()?),
            Expr::Cond(choice) => {
                meaning_of_either(self.meaning_of(&choice.cons), self.meaning_of(&choice.alt))
            }
            Expr::Bin(choice) if choice.op.may_short_circuit() => {
                meaning_of_either(self.meaning_of(&choice.left), self.meaning_of(&choice.right))
            }
            Expr::Arrow(arrow) => Some(Meaning::Function(FunctionNode::Arrow(arrow))),
            Expr::Fn(expression) => Some(Meaning::Function(FunctionNode::Plain(&expression.function))),
            _ => None,
        }
    }

    fn of_load(&mut self, call: &'a CallExpr) -> Option<Meaning<'a>> {
        let first = unspread(call.args.first()?)?;
        let name =
            if call.callee.is_import() { "require".into() } else { last_name(unwrap(callee_of(call)?))? };
        if INTEROP_HELPERS.contains(&&*name) {
            return self.meaning_of(first);
        }
        string_value(first).filter(|_| LOADERS.contains(&&*name)).map(module_at)
    }

    fn of_name(&mut self, name: &'a Ident) -> Option<Meaning<'a>> {
        let variable = variable_of(name);
        let Some(declaration) = self.bindings.declaration_of(variable) else {
            return meaning_of_global(&name.sym);
        };
        if let Some(meaning) = self.known.get(&variable) {
            return meaning.clone();
        }
        // Set first, so that `var a = b, b = a` ends.
        self.known.insert(variable, None);
        let meaning = self.of_binding(name, declaration);
        self.known.insert(variable, meaning.clone());
        meaning
    }

    fn of_binding(&mut self, name: &'a Ident, declaration: Declaration<'a>) -> Option<Meaning<'a>> {
        let meaning = self.of_declaration(name, declaration)?;
        // A reassigned test function is still checked against what it registers. Nothing can check the others.
        if self.bindings.is_reassigned(variable_of(name))
            && !matches!(meaning, Meaning::Test | Meaning::Table(_))
        {
            return None;
        }
        let is_unknown_import = match meaning {
            Meaning::Export => true,
            Meaning::Module => !matches!(declaration, Declaration::Import(_, ImportSpecifier::Namespace(_))),
            _ => false,
        };
        Some(if is_unknown_import && is_named_like_test(&name.sym) { Meaning::Test } else { meaning })
    }

    fn of_declaration(&mut self, name: &Ident, declaration: Declaration<'a>) -> Option<Meaning<'a>> {
        match declaration {
            Declaration::Import(import, ImportSpecifier::Named(specifier)) => {
                let imported = match &specifier.imported {
                    Some(ModuleExportName::Ident(imported)) => imported.sym.as_str().into(),
                    Some(ModuleExportName::Str(imported)) => imported.value.to_string_lossy(),
                    _ => name.sym.as_str().into(),
                };
                meaning_of_member(&module_at(&import.src.value), &imported)
            }
            Declaration::Import(import, _) => Some(module_at(&import.src.value)),
            Declaration::ImportEquals(import) => import
                .module_ref
                .as_ts_external_module_ref()
                .map(|reference| module_at(&reference.expr.value)),
            Declaration::Function(function) => Some(Meaning::Function(FunctionNode::Plain(function))),
            Declaration::Declarator(declarator) => {
                destructure(&declarator.name, &self.meaning_of(declarator.init.as_ref()?)?, &name.sym)
            }
            Declaration::Other => None,
        }
    }
}

fn module_named<'a>(source: &str) -> Meaning<'a> {
    if source == PACKAGE { Meaning::Package } else { Meaning::Module }
}

fn module_at<'a>(source: &Wtf8Atom) -> Meaning<'a> {
    module_named(&source.to_string_lossy())
}

fn destructure<'a>(pattern: &Pat, value: &Meaning<'a>, name: &str) -> Option<Meaning<'a>> {
    match pattern {
        Pat::Ident(bound) => (bound.sym == name).then(|| value.clone()),
        Pat::Object(object) => object.props.iter().find_map(|property| match property {
            ObjectPatProp::KeyValue(property) => {
                destructure(&property.value, &meaning_of_member(value, &key_name(&property.key)?)?, name)
            }
            ObjectPatProp::Assign(shorthand) if shorthand.value.is_none() && shorthand.key.sym == name => {
                meaning_of_member(value, name)
            }
            _ => None,
        }),
        _ => None,
    }
}
