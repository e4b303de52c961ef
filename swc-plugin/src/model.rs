//! What the analysis finds in a file.

use swc_common::Span;
use swc_ecma_ast::{Expr, Ident, Pat, Stmt};

use crate::syntax::{Address, CallNode, FunctionNode};

#[derive(Default)]
pub struct Description<'a> {
    pub tables: Vec<Table<'a>>,
    pub hooks: Vec<Hook<'a>>,
    pub listed_hooks: Vec<ListedHook<'a>>,
    pub handed: Vec<Handed<'a>>,
    pub marked: Vec<Marked<'a>>,
    /// Empty without the option `loops`.
    pub loops: Vec<Loop<'a>>,
    /// The calls that declare a test or a `describe` in a loop's body.
    pub declared: Vec<CallNode<'a>>,
    /// Whether it imports or requires each-hooks.
    pub imports_package: bool,
}

/// An argument that should be a function, and what is inside its wrappers.
#[derive(Clone, Copy)]
pub struct Callback<'a> {
    pub argument: &'a Expr,
    /// The expression inside the wrappers, or `argument` where there is none.
    pub inner: &'a Expr,
    /// The function that `inner` is, names or marks.
    pub function: Option<FunctionNode<'a>>,
    /// Whether `inner` is a call of `withArgs`.
    pub is_marked: bool,
}

/// The `it.each(rows)` of a table.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    /// A call or a tagged template.
    pub call: &'a Expr,
    pub is_for: bool,
    /// The only argument. A template has none, and neither has what a compiler made of one.
    pub rows: Option<&'a Expr>,
}

pub struct Table<'a> {
    /// The call that takes the title.
    pub call: CallNode<'a>,
    pub callee: &'a Expr,
    /// Several if the callee is a choice, or a variable with several values.
    pub origins: &'a [Origin<'a>],
    /// The one whose function can be read, or else every argument that may be a function.
    pub callbacks: Vec<Callback<'a>>,
}

pub struct Hook<'a> {
    pub call: CallNode<'a>,
    /// Such as `beforeEach` or `before`. A custom hook function has none.
    pub name: Option<&'a str>,
    pub callback: Callback<'a>,
    /// Whether the function is one that the file also calls itself.
    pub is_called: bool,
    /// Where `callback` has no function: the one that it was probably made of. No row can reach that.
    pub unread_function: Option<FunctionNode<'a>>,
}

/// A hook whose function is somewhere in a list, as in `beforeEach(...list)`. No row can reach it.
pub struct ListedHook<'a> {
    pub call: CallNode<'a>,
    pub list: &'a Expr,
}

/// A function with a row name that a call is handed, and might register as a hook. No row can reach it.
pub struct Handed<'a> {
    pub call: CallNode<'a>,
    pub argument: &'a Expr,
    /// What leads from the argument to the function.
    pub keys: Vec<&'a str>,
    pub function: FunctionNode<'a>,
    /// Where the function is written.
    pub at: Span,
    /// Whether the file has another use for it as a value, and so could tell a stand-in from it.
    pub is_shared: bool,
    pub is_called: bool,
}

/// A call of `withArgs`. Without a function it is an error.
pub struct Marked<'a> {
    pub call: CallNode<'a>,
    pub function: Option<FunctionNode<'a>>,
}

pub struct Loop<'a> {
    pub form: LoopForm<'a>,
    /// The head as a list of parameters. A counted loop has only its names.
    pub patterns: Vec<&'a Pat>,
    /// What the head binds or assigns.
    pub names: Vec<&'a Ident>,
    /// What is looped over, unless the loop counts or takes keys.
    pub rows: Option<&'a Expr>,
    /// Of the body's statement, or of the function.
    pub body: Address,
}

pub enum LoopForm<'a> {
    /// `labelled` is the loop with its labels.
    Statement { node: &'a Stmt, labelled: &'a Stmt, body: &'a Stmt },
    /// `awaits` are the function's own, not those of functions inside it.
    Callback { call: CallNode<'a>, callback: &'a Expr, awaits: Vec<&'a Expr> },
}
