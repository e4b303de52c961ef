//! Small questions about single nodes.

use std::hash::Hash;
use std::iter::successors;
use std::ptr;

use rustc_hash::FxHashMap;
use swc_atoms::Wtf8Atom;
use swc_common::Span;
#[cfg(not(feature = "swc-1-15"))]
pub use swc_ecma_ast::ArrowFunctionBody::FunctionBody as ArrowBlock;
#[cfg(feature = "swc-1-15")]
pub use swc_ecma_ast::BlockStmtOrExpr::BlockStmt as ArrowBlock;
use swc_ecma_ast::*;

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

    /// The name of the variable or member that is called, as it is written.
    pub fn written_name(&self) -> Option<&'a str> {
        last_name(self.unwrapped_callee()?)
    }

    /// The `x` of `x.method(…)`, if a call can be put around it.
    pub fn receiver(&self) -> Option<&'a Expr> {
        Some(&*as_member(self.unwrapped_callee()?)?.obj).filter(|object| !is_chain_link(object))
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

pub fn is_member(node: &Expr) -> bool {
    node.is_super_prop() || as_member(node).is_some()
}

/// What a call or a tagged template calls.
pub fn callee_of(node: &Expr) -> Option<&Expr> {
    node.as_tagged_tpl().map(|template| &*template.tag).or_else(|| as_call(node)?.callee)
}

/// What `a.b(c).d` is made of, from the whole to `a`.
pub fn chain_of<'a>(node: impl Into<Option<&'a Expr>>) -> impl Iterator<Item = &'a Expr> {
    successors(node.into().map(unwrap), |node| {
        as_member(node).map(|member| &*member.obj).or(callee_of(node)).map(unwrap)
    })
}

/// The `a` of `a.b(c).d`.
pub fn root_of<'a>(node: impl Into<Option<&'a Expr>>) -> Option<&'a Ident> {
    chain_of(node).last()?.as_ident()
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

pub fn is_literal(node: &Expr) -> bool {
    matches!(unwrap(node), Expr::Lit(_) | Expr::Tpl(_))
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

/// Leaking costs nothing here, because the host discards our memory after each file, and it lets every name be a `&str`.
pub fn as_name(value: &Wtf8Atom) -> &str {
    value.as_str().unwrap_or_else(|| value.to_string_lossy().into_owned().leak())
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
pub fn number_name(value: f64) -> String {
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

pub fn key_of_property(property: &Prop) -> Option<&str> {
    match property {
        Prop::Shorthand(name) => Some(&name.sym),
        Prop::KeyValue(KeyValueProp { key, .. })
        | Prop::Getter(GetterProp { key, .. })
        | Prop::Setter(SetterProp { key, .. })
        | Prop::Method(MethodProp { key, .. }) => key_name(key),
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
    let call =
        as_call(unwrap(returned_by(function, 1)?)).filter(|call| call.written_name() == Some("__awaiter"))?;
    let inner = &*call.arguments().nth(3)?.as_fn_expr()?.function;
    (inner.is_generator && !inner.params.is_empty()).then_some(inner)
}

/// What an arrow gives, or what the last statement returns if there are no more than `most_statements`.
pub fn returned_by(function: FunctionNode<'_>, most_statements: usize) -> Option<&Expr> {
    let statements = match function {
        FunctionNode::Arrow(arrow) => match &*arrow.body {
            ArrowBlock(body) => &body.stmts,
            result => return Some(result.as_expr()?),
        },
        FunctionNode::Plain(function) => &function.body.as_ref()?.stmts,
    };
    statements.last().filter(|_| statements.len() <= most_statements)?.as_return_stmt()?.arg.as_deref()
}

pub fn group_by<Key: Hash + Eq, Item>(items: impl Iterator<Item = (Key, Item)>) -> FxHashMap<Key, Vec<Item>> {
    let mut groups = FxHashMap::<_, Vec<_>>::default();
    items.for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups
}
