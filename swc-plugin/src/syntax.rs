//! Small questions about single nodes.

use std::borrow::Cow;

use swc_core::atoms::Wtf8Atom;
use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::{
    ArrowExpr, CallExpr, Expr, ExprOrSpread, Function, Lit, MemberProp, Pat, PropName, Stmt, Str,
};
use swc_core::ecma::visit::{Visit, VisitWith};

#[derive(Clone, Copy)]
pub enum FunctionNode<'a> {
    Arrow(&'a ArrowExpr),
    Plain(&'a Function),
}

pub type Name<'a> = Cow<'a, str>;

/// The expression inside parentheses and type-only wrappers.
pub fn unwrap(node: &Expr) -> &Expr {
    match node {
        Expr::Paren(wrapper) => unwrap(&wrapper.expr),
        Expr::TsAs(wrapper) => unwrap(&wrapper.expr),
        Expr::TsConstAssertion(wrapper) => unwrap(&wrapper.expr),
        Expr::TsSatisfies(wrapper) => unwrap(&wrapper.expr),
        Expr::TsNonNull(wrapper) => unwrap(&wrapper.expr),
        Expr::TsTypeAssertion(wrapper) => unwrap(&wrapper.expr),
        Expr::TsInstantiation(wrapper) => unwrap(&wrapper.expr),
        _ => node,
    }
}

/// `super(...)` and `import(...)` have none.
pub fn callee_of(call: &CallExpr) -> Option<&Expr> {
    call.callee.as_expr().map(|callee| &**callee)
}

/// The argument's expression, unless it is spread.
pub fn unspread(argument: &ExprOrSpread) -> Option<&Expr> {
    argument.spread.is_none().then_some(&argument.expr)
}

/// The value of a string literal, or of a template literal without substitutions.
pub fn string_value(node: &Expr) -> Option<&Wtf8Atom> {
    match unwrap(node) {
        Expr::Lit(Lit::Str(literal)) => Some(&literal.value),
        Expr::Tpl(template) if template.exprs.is_empty() => template.quasis.first()?.cooked.as_ref(),
        _ => None,
    }
}

pub fn string_literal(value: impl Into<Wtf8Atom>) -> Expr {
    Expr::Lit(Lit::Str(Str { span: DUMMY_SP, value: value.into(), raw: None }))
}

/// The name of a member, unless only running the code can tell.
pub fn member_name(property: &MemberProp) -> Option<Name<'_>> {
    match property {
        MemberProp::Ident(name) => Some(name.sym.as_str().into()),
        MemberProp::Computed(key) => computed_name(&key.expr),
        _ => None,
    }
}

/// The name of a pattern's key, unless only running the code can tell.
pub fn key_name(key: &PropName) -> Option<Name<'_>> {
    match key {
        PropName::Ident(name) => Some(name.sym.as_str().into()),
        PropName::Str(literal) => Some(literal.value.to_string_lossy()),
        PropName::Num(literal) => Some(number_name(literal.value).into()),
        PropName::Computed(key) => computed_name(&key.expr),
        _ => None,
    }
}

fn computed_name(key: &Expr) -> Option<Name<'_>> {
    match unwrap(key) {
        Expr::Lit(Lit::Num(literal)) => Some(number_name(literal.value).into()),
        _ => string_value(key).map(|value| value.to_string_lossy()),
    }
}

/// As JavaScript's `String` writes a literal, which is never negative.
fn number_name(value: f64) -> String {
    match value {
        f64::INFINITY => "Infinity".into(),
        1e21.. => format!("{value:e}").replace('e', "e+"),
        0.0 | 1e-6.. => value.to_string(),
        _ => format!("{value:e}"),
    }
}

pub fn last_name(node: &Expr) -> Option<Name<'_>> {
    match node {
        Expr::Member(member) => member_name(&member.prop),
        Expr::Ident(name) => Some(name.sym.as_str().into()),
        _ => None,
    }
}

/// The parameters that get arguments: TypeScript's `this` does not.
pub fn parameters_of(function: FunctionNode<'_>) -> Vec<&Pat> {
    match awaited_in(function).map_or(function, FunctionNode::Plain) {
        FunctionNode::Arrow(arrow) => arrow.params.iter().collect(),
        FunctionNode::Plain(function) => function
            .params
            .iter()
            .map(|parameter| &parameter.pat)
            .filter(|pattern| !matches!(pattern, Pat::Ident(name) if name.sym == "this"))
            .collect(),
    }
}

/// Below ES2017, TypeScript moves the patterns and defaults of an async function to a generator inside it:
/// `(_a) => __awaiter(void 0, [_a], void 0, function* ({ a }) {})`.
fn awaited_in(function: FunctionNode<'_>) -> Option<&Function> {
    let mut result = OnlyResult(None);
    match function {
        FunctionNode::Arrow(arrow) => arrow.body.visit_with(&mut result),
        FunctionNode::Plain(function) => function.body.visit_with(&mut result),
    }
    let call = unwrap(result.0?).as_call()?;
    if last_name(unwrap(callee_of(call)?))? != "__awaiter" {
        return None;
    }
    let inner = &*unspread(call.args.get(3)?)?.as_fn_expr()?.function;
    (inner.is_generator && !inner.params.is_empty()).then_some(inner)
}

/// What a body that only returns gives. A visitor, because the two `swc_core` lines type bodies differently.
struct OnlyResult<'tree>(Option<&'tree Expr>);

impl Visit for OnlyResult<'_> {
    fn visit_expr(&mut self, node: &Expr) {
        // SAFETY: `awaited_in` visits only a body of the tree that it has borrowed.
        self.0 = Some(unsafe { in_tree(node) });
    }

    fn visit_stmts(&mut self, statements: &[Stmt]) {
        if let [Stmt::Return(only)] = statements {
            only.arg.visit_with(self);
        }
    }
}

/// Lets a visitor keep a node. SWC's `Visit` does not say that nodes live as long as their tree.
///
/// # Safety
///
/// `node` must be part of a tree that is borrowed for `'tree`.
pub unsafe fn in_tree<'tree, Node>(node: &Node) -> &'tree Node {
    // SAFETY: the caller's borrow of the tree keeps the node alive and unchanged.
    unsafe { &*std::ptr::from_ref(node) }
}
