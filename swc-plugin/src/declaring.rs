//! Finds a file's declaring code, the only code that is edited. Any other function keeps its text, because it may be
//! sent to a browser, or run before the runtime is loaded.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_atoms::Atom;
use swc_ecma_ast::Expr;

use crate::bindings::{Bindings, Whole};
use crate::callbacks::callback_in;
use crate::calls::{Call, Contents, Place};
use crate::hooks::{hook_name_of, is_runners_hook};
use crate::loops::loop_call_of;
use crate::meaning::{Meaning, Meanings, Role};
use crate::syntax::*;

pub struct DeclaringCode<'a> {
    /// Every call, function and loop body that is or holds a test, a `describe` or a table, or a call of a function that does.
    pub with_tests: FxHashSet<Address>,
    /// None is the top level.
    pub functions: FxHashSet<Option<Address>>,
    /// Mock calls, which runners move above the first line, and the functions that they call.
    hoisted: FxHashSet<Address>,
    meanings: &'a Meanings<'a>,
}

impl<'a> DeclaringCode<'a> {
    pub fn new(meanings: &'a Meanings<'a>, is_test_code: bool) -> Self {
        let (with_tests, hoisted) = Default::default();
        let mut code = Self { with_tests, functions: [None].into_iter().collect(), hoisted, meanings };
        code.find_hoisted();
        let calls: Vec<_> = meanings.contents.calls.iter().filter(|call| !code.is_hoisted(call)).collect();
        code.find_holders(&calls, is_test_code);
        code.follow_calls(&calls);
        code
    }

    pub fn has(&self, place: Place) -> bool {
        self.functions.contains(&place.function()) && !self.is_in_hoisted(place)
    }

    pub fn has_call(&self, call: &Call) -> bool {
        self.functions.contains(&call.place.function()) && !self.is_hoisted(call)
    }

    pub fn is_hoisted(&self, call: &Call) -> bool {
        self.hoisted.contains(&address_of(call.syntax.node)) || self.is_in_hoisted(call.place)
    }

    fn is_in_hoisted(&self, place: Place) -> bool {
        !self.hoisted.is_empty() && place.nodes().any(|node| self.hoisted.contains(&node))
    }

    pub fn is_in_test_or_hook(&self, place: Place<'a>) -> bool {
        place.calls_around().any(|call| {
            self.meanings.of_callee(call).role == Some(Role::Test)
                || hook_name_of(call, self.meanings).is_some()
        })
    }

    fn find_hoisted(&mut self) {
        let calls = &self.meanings.contents.calls;
        let mocks = calls.iter().filter(|call| is_mock_call(call.syntax, self.meanings));
        let mut found: Vec<_> = mocks.map(|call| address_of(call.syntax.node)).collect();
        while found.iter().any(|node| !self.hoisted.contains(node)) {
            self.hoisted.extend(found);
            let inside = calls.iter().filter(|call| self.is_hoisted(call)).map(|call| call.syntax);
            found = inside.flat_map(|call| [self.callees_of(call), self.given_to(call)].concat()).collect();
        }
    }

    /// The functions that hold a test, a `describe`, a table or a hook by its name.
    fn find_holders(&mut self, calls: &[&Call<'a>], is_test_code: bool) {
        let meanings = self.meanings;
        let (mut callers, mut pending) = (FxHashMap::<_, Vec<_>>::default(), Vec::new());
        for &call in calls {
            let callee = meanings.of_callee(call.syntax).function;
            if let Some(callee) = callee.or_else(|| loop_call_of(call, meanings)?.function) {
                callers.entry(callee.address()).or_default().push(call);
            }
            if self.shows_test(call, is_test_code) {
                pending.push(call);
            } else if is_runners_hook(call.syntax, meanings) {
                self.functions.extend(call.place.functions().map(Some));
            }
        }
        while let Some(Call { syntax, place, .. }) = pending.pop() {
            self.functions.extend(place.functions().map(Some));
            for node in [address_of(syntax.node)].into_iter().chain(place.nodes()) {
                if !self.with_tests.insert(node) {
                    break;
                }
                let callers = callers.remove(&node).into_iter().flatten();
                pending.extend(callers.filter(|caller| !self.is_in_test_or_hook(caller.place)));
            }
        }
    }

    fn shows_test(&self, &Call { syntax: call, place, .. }: &Call<'a>, is_test_code: bool) -> bool {
        let Meaning { role, origins, function, name, .. } = self.meanings.of_callee(call);
        // As in `kit.test(title, fn)` and `this.constructor.it(title, fn)`.
        let is_test_method = matches!(name, Some("it" | "test" | "describe"));
        // These go by a variable's spelling, and such names are common in other code.
        let is_named =
            !origins.is_empty() || (is_test_code && function.is_none() && (role.is_some() || is_test_method));
        let has_shape =
            (!origins.is_empty() && role.is_some()) || (is_named && takes_callback(call, self.meanings));
        self.meanings.is_runners(call) || (has_shape && !self.is_in_test_or_hook(place))
    }

    /// Adds the functions that declaring code calls while tests are declared.
    fn follow_calls(&mut self, calls: &[&Call<'a>]) {
        let passed_names = &self.meanings.contents.passed_names;
        let mut calls_in = group_by(calls.iter().map(|call| (call.place.function(), *call)));
        let mut pending: Vec<_> = self.functions.iter().copied().collect();
        while let Some(caller) = pending.pop() {
            self.functions.insert(caller);
            for call in calls_in.remove(&caller).unwrap_or_default() {
                // A function that is also passed around may be sent away as text.
                let is_passed = || {
                    call.syntax.written_name().is_some_and(|name| passed_names.contains(&Atom::from(name)))
                };
                pending.extend(self.callees_of(call.syntax).into_iter().filter(|_| !is_passed()).map(Some));
                match loop_call_of(call, self.meanings) {
                    Some(found) if found.is_for_effect => {
                        pending.push(found.function.map(FunctionNode::address))
                    }
                    None if self.meanings.of_callee(call.syntax).is_describe() => {
                        pending.extend(self.given_to(call.syntax).into_iter().map(Some));
                    }
                    _ => {}
                }
            }
        }
    }

    /// Which of the file's objects a method is called on cannot be told, so each method with its name counts.
    fn callees_of(&self, call: CallNode<'a>) -> Vec<Address> {
        let Contents { methods, bindings, .. } = self.meanings.contents;
        let Meaning { function, name, .. } = self.meanings.of_callee(call);
        let is_own = |callee| is_member(callee) && may_be_made_here(callee, bindings);
        let methods =
            name.and_then(|name| methods.get(name)).filter(|_| call.unwrapped_callee().is_some_and(is_own));
        function.map(|function| vec![function.address()]).or(methods.cloned()).unwrap_or_default()
    }

    /// The functions among its arguments.
    fn given_to(&self, call: CallNode<'a>) -> Vec<Address> {
        call.arguments().filter_map(|argument| Some(self.meanings.of(argument).function?.address())).collect()
    }
}

/// False for what comes from an import or a global, as `server` does in `const server = createServer()`.
fn may_be_made_here<'a>(node: &'a Expr, bindings: &Bindings<'a>) -> bool {
    let (mut pending, mut seen) = (vec![node], FxHashSet::default());
    while let Some(node) = pending.pop() {
        match chain_of(node).last() {
            Some(Expr::New(construction)) => pending.push(&construction.callee),
            Some(Expr::Await(awaited)) => pending.push(&awaited.arg),
            Some(Expr::Ident(name)) => {
                let binding = bindings.find(name).filter(|binding| seen.insert(address_of(*binding)));
                for value in binding.into_iter().flat_map(|binding| &binding.values) {
                    match value.as_ref().map(|value| value.whole) {
                        Some(Whole::Expression(value)) => pending.push(value),
                        Some(Whole::Module(_)) => {}
                        _ => return true,
                    }
                }
            }
            _ => return true,
        }
    }
    false
}

/// Whether an argument after the first is a function of this file or an import, perhaps inside wrappers.
pub fn takes_callback<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    call.arguments().skip(1).any(|argument| {
        let callback = callback_in(argument, meanings, CallNode::only_argument);
        callback.function.is_some() || meanings.of(callback.inner).is_imported()
    })
}

fn is_mock_call<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let is_mock_object = |name| matches!(name, Some("jest" | "vi" | "vitest"));
    matches!(meanings.of_callee(call).name, Some("mock" | "doMock" | "unstable_mockModule" | "hoisted"))
        // Jest's methods can be chained: `jest.unmock('a').mock('b', factory)`.
        && chain_of(call.callee).any(|node| is_mock_object(last_name(node)) || is_mock_object(meanings.of(node).name))
}
