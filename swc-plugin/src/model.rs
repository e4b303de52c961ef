//! What the analysis finds in a file.

use swc_ecma_ast::{Expr, Ident, Pat};

use crate::calls::LoopStatement;
use crate::syntax::{CallNode, FunctionNode};

#[derive(Default)]
pub struct Description<'a> {
    pub tables: Vec<Table<'a>>,
    pub hooks: Vec<Hook<'a>>,
    pub listed_hooks: Vec<ListedHook<'a>>,
    pub marked: Vec<Marked<'a>>,
    /// Empty without the option `loops`.
    pub loops: Vec<Loop<'a>>,
    /// The calls that look as if they declare a test, and may run more than once.
    pub declared: Vec<CallNode<'a>>,
    /// Whether it imports or requires each-hooks.
    pub imports_package: bool,
}

impl Description<'_> {
    pub fn has_rows(&self) -> bool {
        !self.tables.is_empty() || !self.loops.is_empty()
    }
}

/// An argument that should be a function, and what is inside its wrappers.
#[derive(Clone, Copy)]
pub struct Callback<'a> {
    pub argument: &'a Expr,
    /// The expression inside the wrappers, or `argument` where there is none.
    pub inner: &'a Expr,
    /// The function that `inner` is, names or marks.
    pub function: Option<FunctionNode<'a>>,
    /// Whether `inner` is a call of `withArgs` or `withValues`.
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
    /// Such as `beforeEach` or `before`. A helper has none.
    pub name: Option<&'a str>,
    pub callback: Callback<'a>,
    /// Whether the function is one that the file also calls itself.
    pub is_called: bool,
    /// Whether the source leaves open that the callee is not the runner's.
    pub is_in_doubt: bool,
    /// Whether it is in doubt, and the file can compare the function.
    pub is_named: bool,
    /// Whether a helper passes its own parameter on, as in `(fn) => beforeEach(fn)`.
    pub is_passed_on: bool,
    /// Where `callback` has no function: the one that it was probably made of. No row can reach that.
    pub unread: Option<FunctionNode<'a>>,
}

/// A hook whose function is somewhere in a list, as in `beforeEach(...list)`. No row can reach it.
pub struct ListedHook<'a> {
    pub call: CallNode<'a>,
    pub list: &'a Expr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Marker {
    WithArgs,
    WithValues,
}

/// A `withArgs` without a function is an error.
pub struct Marked<'a> {
    pub call: CallNode<'a>,
    pub marker: Marker,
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
    /// Whether the source shows a test in it. Otherwise only running it can tell.
    pub shows_tests: bool,
}

pub enum LoopForm<'a> {
    Statement(&'a LoopStatement<'a>),
    Callback(CallbackLoop<'a>),
}

pub struct CallbackLoop<'a> {
    pub call: CallNode<'a>,
    pub callback: &'a Expr,
    /// None if it is made elsewhere.
    pub function: Option<FunctionNode<'a>>,
    /// The object of a method that may be someone else's, as in `pool.map(fn)`.
    pub receiver: Option<&'a Expr>,
    /// The function's own. None if it is no declaring code, and so keeps its text.
    pub awaits: Option<Vec<&'a Expr>>,
}
