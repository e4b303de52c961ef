//! Small questions about single nodes.

use std::ptr;

use swc_atoms::Wtf8Atom;
use swc_common::{DUMMY_SP, Span};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith};

#[derive(Clone, Copy)]
pub enum FunctionNode<'a> {
    Arrow(&'a ArrowExpr),
    Plain(&'a Function),
}

/// Nodes go by their addresses, because made-up ones share a span.
pub type Address = *const ();

pub fn address_of<Node>(node: &Node) -> Address {
    ptr::from_ref(node).cast()
}

impl FunctionNode<'_> {
    pub fn address(self) -> Address {
        match self {
            Self::Arrow(arrow) => address_of(arrow),
            Self::Plain(function) => address_of(function),
        }
    }
}

/// A call, with or without `?.`.
#[derive(Clone, Copy)]
pub struct CallNode<'a> {
    /// What an edit of the whole call applies to.
    pub node: &'a Expr,
    /// `super(...)` and `import(...)` have none.
    pub callee: Option<&'a Expr>,
    pub args: &'a [ExprOrSpread],
    pub span: Span,
}

pub fn as_call(node: &Expr) -> Option<CallNode<'_>> {
    let (callee, args, span) = match node {
        Expr::Call(call) => (call.callee.as_expr(), &call.args, call.span),
        Expr::OptChain(link) => {
            link.base.as_call().map(|call| (Some(&call.callee), &call.args, link.span))?
        }
        _ => return None,
    };
    Some(CallNode { node, callee: callee.map(|callee| &**callee), args, span })
}

impl<'a> CallNode<'a> {
    pub fn unwrapped_callee(&self) -> Option<&'a Expr> {
        self.callee.map(unwrap)
    }

    /// The arguments before the first spread: only they have a known place.
    pub fn arguments(&self) -> impl Iterator<Item = &'a Expr> + use<'a> {
        self.args.iter().map_while(unspread).fuse()
    }

    pub fn first_argument(&self) -> Option<&'a Expr> {
        self.arguments().next()
    }

    pub fn only_argument(&self) -> Option<&'a Expr> {
        self.first_argument().filter(|_| self.args.len() == 1)
    }

    pub fn is_import(&self) -> bool {
        self.node.as_call().is_some_and(|call| call.callee.is_import())
    }
}

/// A member, with or without `?.`, but not of `super`.
pub fn as_member(node: &Expr) -> Option<&MemberExpr> {
    match node {
        Expr::Member(member) => Some(member),
        Expr::OptChain(link) => link.base.as_member(),
        _ => None,
    }
}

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

/// A link of an optional chain, which a call around it would cut off from the links after it.
pub fn is_chain_link(node: &Expr) -> bool {
    match node {
        Expr::TsNonNull(wrapper) => is_chain_link(&wrapper.expr),
        _ => node.is_opt_chain(),
    }
}

pub fn inline_function(node: &Expr) -> Option<FunctionNode<'_>> {
    match unwrap(node) {
        Expr::Arrow(arrow) => Some(FunctionNode::Arrow(arrow)),
        Expr::Fn(expression) => Some(FunctionNode::Plain(&expression.function)),
        _ => None,
    }
}

pub fn is_text(node: &Expr) -> bool {
    matches!(unwrap(node), Expr::Lit(Lit::Str(_)) | Expr::Tpl(_))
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

/// Leaking costs nothing here, because the allocator never frees, and it lets every name be a `&str`.
pub fn as_name(value: &Wtf8Atom) -> &str {
    value.as_str().unwrap_or_else(|| value.to_string_lossy().into_owned().leak())
}

pub fn string_literal(value: impl Into<Wtf8Atom>) -> Expr {
    Expr::Lit(Lit::Str(Str { span: DUMMY_SP, value: value.into(), raw: None }))
}

/// The name of a member, unless only running the code can tell.
pub fn member_name(property: &MemberProp) -> Option<&str> {
    match property {
        MemberProp::Ident(name) => Some(&name.sym),
        MemberProp::Computed(key) => computed_name(&key.expr),
        _ => None,
    }
}

/// The name of a key, unless only running the code can tell.
pub fn key_name(key: &PropName) -> Option<&str> {
    match key {
        PropName::Ident(name) => Some(&name.sym),
        PropName::Str(literal) => Some(as_name(&literal.value)),
        PropName::Num(literal) => Some(number_name(literal.value).leak()),
        PropName::Computed(key) => computed_name(&key.expr),
        _ => None,
    }
}

fn computed_name(key: &Expr) -> Option<&str> {
    match unwrap(key) {
        Expr::Lit(Lit::Num(literal)) => Some(number_name(literal.value).leak()),
        _ => string_value(key).map(as_name),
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

pub fn last_name(node: &Expr) -> Option<&str> {
    match node {
        Expr::Ident(name) => Some(&name.sym),
        Expr::SuperProp(SuperPropExpr { prop: SuperProp::Ident(name), .. }) => Some(&name.sym),
        Expr::SuperProp(SuperPropExpr { prop: SuperProp::Computed(key), .. }) => computed_name(&key.expr),
        _ => member_name(&as_member(node)?.prop),
    }
}

/// The keys of an object literal. Anything else has none.
pub fn keys_of_literal(node: &Expr) -> Vec<&str> {
    let properties = node.as_object().into_iter().flat_map(|object| &object.props);
    properties
        .filter_map(|property| match &**property.as_prop()? {
            Prop::Shorthand(name) => Some(&*name.sym),
            Prop::KeyValue(KeyValueProp { key, .. })
            | Prop::Getter(GetterProp { key, .. })
            | Prop::Setter(SetterProp { key, .. })
            | Prop::Method(MethodProp { key, .. }) => key_name(key),
            _ => None,
        })
        .collect()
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
    let call = as_call(unwrap(result.0?))?;
    if last_name(call.unwrapped_callee()?)? != "__awaiter" {
        return None;
    }
    let inner = &*call.arguments().nth(3)?.as_fn_expr()?.function;
    (inner.is_generator && !inner.params.is_empty()).then_some(inner)
}

/// What a body that only returns gives. A visitor, because the two lines of SWC type bodies differently.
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
    unsafe { &*ptr::from_ref(node) }
}
