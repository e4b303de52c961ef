//! Finds a file's declaring code, the only code that is edited. Any other function keeps its text, because it may be
//! sent to a browser, or run before the runtime is loaded.

use rustc_hash::FxHashSet;
use swc_ecma_ast::Expr;

use crate::callbacks::callback_in;
use crate::calls::{Call, Contents, Place};
use crate::hooks::{hook_name_of, is_runners_hook};
use crate::loops::loop_call_of;
use crate::meaning::{Meaning, Meanings, Role};
use crate::syntax::{Address, CallNode, FunctionNode, address_of, chain_of, group_by, is_member, last_name};

pub struct DeclaringCode<'a> {
    /// Every function and loop body that holds a test, a `describe` or a table, or a call of a function that does.
    pub with_tests: FxHashSet<Address>,
    /// None is the top level.
    pub functions: FxHashSet<Option<Address>>,
    /// Mock calls, which runners move above the first line, and the functions that they call.
    hoisted: FxHashSet<Address>,
    contents: &'a Contents<'a>,
    meanings: &'a Meanings<'a>,
}

impl<'a> DeclaringCode<'a> {
    pub fn new(contents: &'a Contents<'a>, meanings: &'a Meanings<'a>, is_test_code: bool) -> Self {
        let (with_tests, hoisted) = Default::default();
        let mut code =
            Self { with_tests, functions: [None].into_iter().collect(), hoisted, contents, meanings };
        code.find_hoisted();
        let calls: Vec<_> = contents.calls.iter().filter(|call| !code.is_hoisted(call)).collect();
        code.find_holders(&calls, is_test_code);
        code.follow_calls(&calls);
        code
    }

    pub fn has(&self, place: Place) -> bool {
        self.functions.contains(&place.function()) && !self.is_in_hoisted(place)
    }

    pub fn is_hoisted(&self, call: &Call) -> bool {
        self.hoisted.contains(&address_of(call.syntax.node)) || self.is_in_hoisted(call.place)
    }

    fn is_in_hoisted(&self, place: Place) -> bool {
        !self.hoisted.is_empty() && place.holders().any(|holder| self.hoisted.contains(&holder.address()))
    }

    pub fn is_in_test_or_hook(&self, place: Place<'a>) -> bool {
        place.calls_around().any(|call| {
            self.meanings.of_callee(call).role == Some(Role::Test)
                || hook_name_of(call, self.meanings).is_some()
        })
    }

    fn find_hoisted(&mut self) {
        let mocks = self.contents.calls.iter().filter(|call| is_mock_call(call.syntax, self.meanings));
        self.hoisted.extend(mocks.map(|call| address_of(call.syntax.node)));
        let mut size = 0;
        while size < self.hoisted.len() {
            size = self.hoisted.len();
            for call in &self.contents.calls {
                if self.is_hoisted(call) {
                    self.hoisted.extend(
                        [self.callees_of(call.syntax), self.functions_given_to(call.syntax)].concat(),
                    );
                }
            }
        }
    }

    /// The functions that hold a test, a `describe`, a table or a hook by its name.
    fn find_holders(&mut self, calls: &[&Call<'a>], is_test_code: bool) {
        let meanings = self.meanings;
        let mut callers = group_by(calls.iter().filter_map(|call| {
            let function = meanings.of_callee(call.syntax).function;
            Some((function.or_else(|| loop_call_of(call, meanings)?.function)?.address(), call.place))
        }));
        let mut pending: Vec<_> =
            calls.iter().filter(|call| self.shows_test(call, is_test_code)).map(|call| call.place).collect();
        while let Some(place) = pending.pop() {
            self.functions.extend(place.functions().map(Some));
            for body in place.bodies() {
                if !self.with_tests.insert(body) {
                    break;
                }
                let callers = callers.remove(&body).into_iter().flatten();
                pending.extend(callers.filter(|caller| !self.is_in_test_or_hook(*caller)));
            }
        }
        for hook in calls.iter().filter(|call| is_runners_hook(call.syntax, meanings)) {
            self.functions.extend(hook.place.functions().map(Some));
        }
    }

    fn shows_test(&self, &Call { syntax: call, place, .. }: &Call<'a>, is_test_code: bool) -> bool {
        let Meaning { role, origins, function, .. } = self.meanings.of_callee(call);
        // As in `kit.test(title, fn)` and `this.constructor.it(title, fn)`.
        let is_test_method = || matches!(call.written_name(), Some("it" | "test" | "describe"));
        // These go by a variable's spelling, and such names are common in other code.
        let is_named = !origins.is_empty()
            || (is_test_code && function.is_none() && (role.is_some() || is_test_method()));
        self.meanings.is_runners(call)
            || (is_named && takes_callback(call, self.meanings) && !self.is_in_test_or_hook(place))
    }

    /// Adds the functions that declaring code calls while tests are declared.
    fn follow_calls(&mut self, calls: &[&Call<'a>]) {
        let mut calls_in = group_by(calls.iter().map(|call| (call.place.function(), *call)));
        let mut pending: Vec<_> = self.functions.iter().copied().collect();
        while let Some(caller) = pending.pop() {
            self.functions.insert(caller);
            for call in calls_in.remove(&caller).unwrap_or_default() {
                // A function that is also passed around may be sent away as text.
                let name = call.syntax.unwrapped_callee().and_then(Expr::as_ident);
                if !name.is_some_and(|name| self.contents.passed_names.contains(&name.sym)) {
                    pending.extend(self.callees_of(call.syntax).into_iter().map(Some));
                }
                match loop_call_of(call, self.meanings) {
                    Some(found) if found.is_for_effect => {
                        pending.push(found.function.map(FunctionNode::address))
                    }
                    None if self.meanings.of_callee(call.syntax).is_describe() => {
                        pending.extend(self.functions_given_to(call.syntax).into_iter().map(Some));
                    }
                    _ => {}
                }
            }
        }
    }

    /// Which object a method is called on cannot be told, so each of the file's methods with its name counts.
    fn callees_of(&self, call: CallNode<'a>) -> Vec<Address> {
        match self.meanings.of_callee(call) {
            Meaning { function: Some(function), .. } => vec![function.address()],
            Meaning { name: Some(name), module: None, .. }
                if call.unwrapped_callee().is_some_and(is_member) =>
            {
                self.contents.methods.get(name).cloned().unwrap_or_default()
            }
            _ => Vec::new(),
        }
    }

    fn functions_given_to(&self, call: CallNode<'a>) -> Vec<Address> {
        call.arguments().filter_map(|argument| Some(self.meanings.of(argument).function?.address())).collect()
    }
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
