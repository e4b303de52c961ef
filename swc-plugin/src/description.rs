//! Describes a file: its tables, hooks, marked functions and loops. docs/transforms.md has the rules.

use std::cell::OnceCell;
use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_ecma_ast::{Expr, Lit};

use crate::callbacks::marked_by;
use crate::calls::{Call, Contents, Holder, Place, Usage};
use crate::declaring::{DeclaringCode, takes_callback};
use crate::hooks::*;
use crate::loops::{find_loops, loop_call_of};
use crate::meaning::{Meaning, Meanings, Role};
use crate::model::{Callback, Description, Hook, ListedHook, Marked, Marker, Origin};
use crate::prelude::PACKAGE;
use crate::syntax::{
    Address, CallNode, address_of, inline_function, is_text, last_name, parameters_of, unwrap,
};
use crate::tables::table_at;

/// Empty for the output of a transform.
pub fn describe_file<'a>(
    contents: &'a Contents<'a>,
    meanings: &'a Meanings<'a>,
    with_loops: bool,
    is_test_code: bool,
) -> Description<'a> {
    let mut file =
        Description { imports_package: contents.imports.contains(&PACKAGE), ..Description::default() };
    if contents.calls.iter().any(|call| loads_runtime(call.syntax, meanings)) {
        return file;
    }
    let declaring = DeclaringCode::new(contents, meanings, is_test_code);
    if with_loops && is_test_code {
        file.loops = find_loops(contents, meanings, &declaring);
    }
    let (called, row_names, places) = Default::default();
    Describer { file, contents, meanings, declaring, is_test_code, called, row_names, places }.describe()
}

struct Describer<'a> {
    file: Description<'a>,
    contents: &'a Contents<'a>,
    meanings: &'a Meanings<'a>,
    declaring: DeclaringCode<'a>,
    is_test_code: bool,
    called: OnceCell<FxHashSet<Called<'a>>>,
    row_names: OnceCell<RowNames<'a>>,
    /// Of calls and tagged templates.
    places: OnceCell<FxHashMap<Address, Place<'a>>>,
}

impl<'a> Describer<'a> {
    fn describe(mut self) -> Description<'a> {
        // Tables come first, because their names tell which helpers' calls may be hooks.
        let mut others = Vec::new();
        for call in self.contents.calls.iter() {
            if self.declaring.is_hoisted(call) || self.add_marked(call) || !self.declaring.has(call.place) {
                continue;
            }
            let table = table_at(call, self.meanings);
            match table.filter(|table| table.origins.iter().all(|origin| self.can_edit(origin, table.callee)))
            {
                Some(table) => self.file.tables.push(table),
                None => others.extend((call.usage != Usage::ContinuedChain).then_some(call)),
            }
        }
        for call in others {
            if !self.add_hook(call)
                && self.file.has_rows()
                && self.may_repeat(call.place)
                && self.may_declare_test(call)
            {
                self.file.declared.push(call.syntax);
            }
        }
        self.file
    }

    /// `withArgs` is ours, so it asks for its edit wherever it stands. `withValues` may be someone else's.
    fn add_marked(&mut self, &Call { syntax: call, place, .. }: &Call<'a>) -> bool {
        let Some((marker, _)) = self.meanings.marker_of(call.node) else { return false };
        let function = marked_by(call, self.meanings);
        let is_imported =
            self.meanings.of_callee(call).is_imported() && !self.declaring.is_in_test_or_hook(place);
        let may_be_ours =
            function.is_some() && self.is_test_code && (is_imported || self.declaring.has(place));
        if marker == Marker::WithArgs || may_be_ours {
            self.file.marked.push(Marked { call, marker, function });
        }
        true
    }

    /// Whether the first call of a table stands in declaring code too.
    fn can_edit(&self, origin: &Origin, callee: &Expr) -> bool {
        let Contents { calls, templates, .. } = self.contents;
        let places = || {
            let calls = calls.iter().map(|call| (call.syntax.node, call.place));
            calls.chain(templates.iter().copied()).map(|(node, place)| (address_of(node), place)).collect()
        };
        ptr::eq(origin.call, unwrap(callee))
            || (self.places.get_or_init(places).get(&address_of(origin.call)))
                .is_some_and(|place| self.declaring.functions.contains(&place.function()))
    }

    fn add_hook(&mut self, found: &Call<'a>) -> bool {
        let (call, meanings, bindings) = (found.syntax, self.meanings, &self.contents.bindings);
        let name = hook_name_of(call, meanings);
        let callback =
            if name.is_some() { hook_callback_at(call, meanings) } else { self.helpers_callback(found) };
        let Some(callback @ Callback { argument, inner, function, is_marked }) = callback else {
            self.file
                .listed_hooks
                .extend(name.and(argument_list_of(call)).map(|list| ListedHook { call, list }));
            return name.is_some();
        };
        let unread_function =
            function.is_none().then(|| function_behind(argument, bindings, meanings)).flatten();
        let declared =
            function.filter(|_| !is_marked && inline_function(inner).is_none()).or(unread_function);
        let written = last_name(unwrap(argument)).filter(|_| function.is_none());
        let is_called =
            [declared.map(|function| Called::Function(function.address())), written.map(Called::Name)]
                .iter()
                .flatten()
                .any(|callee| {
                    self.called.get_or_init(|| called_in(&self.contents.calls, meanings)).contains(callee)
                });
        let is_in_doubt = name.is_none() || !comes_from_runner(call, meanings);
        let is_named = is_in_doubt && self.can_be_compared(callback);
        let is_passed_on =
            self.is_test_code && is_parameter(argument, bindings) && is_runners_hook(call, meanings);
        self.file.hooks.push(Hook {
            call,
            name,
            callback,
            is_called,
            is_in_doubt,
            is_named,
            is_passed_on,
            unread_function,
        });
        true
    }

    fn helpers_callback(&self, call: &Call<'a>) -> Option<Callback<'a>> {
        let callback = helpers_callback_at(call, self.meanings)?;
        let Some(function) = callback.function.filter(|_| !callback.is_marked) else { return Some(callback) };
        let is_excluded = self.declaring.with_tests.contains(&function.address())
            || self.can_be_compared(callback)
            || loop_call_of(call, self.meanings).is_some_and(|found| found.is_lodash);
        let row_names = || self.row_names.get_or_init(|| RowNames::of(&self.file));
        (!is_excluded && names_asked_by(&parameters_of(function)).any(|name| row_names().may_have(name)))
            .then_some(callback)
    }

    /// Whether the file has a name for the function, and so could tell a stand-in from it.
    fn can_be_compared(&self, Callback { inner, function, is_marked, .. }: Callback) -> bool {
        let own_name = unwrap(inner).as_fn_expr().and_then(|function| function.ident.as_ref());
        let is_passed = own_name.is_some_and(|name| self.contents.passed_names.contains(&name.sym));
        function.is_some() && !is_marked && (inline_function(inner).is_none() || is_passed)
    }

    /// False at the top level and in plain `describe` blocks, outside their loops.
    fn may_repeat(&self, place: Place<'a>) -> bool {
        let is_plain_block = |call| {
            matches!(self.meanings.of_callee(call), Meaning { role: Some(Role::Describe), origins: [], .. })
        };
        place.holders().any(|holder| matches!(holder, Holder::LoopBody(_)))
            || place.functions().count()
                > place.calls_around().take_while(|call| is_plain_block(*call)).count()
    }

    /// A test function can be made in any way, so `pick(row)(title, fn)` may declare a test too.
    fn may_declare_test(&self, found @ &Call { syntax: call, usage, .. }: &Call<'a>) -> bool {
        let meaning @ &Meaning { role, name, .. } = self.meanings.of_callee(call);
        let Some(title) = call.first_argument().filter(|_| call.callee.is_some()) else { return false };
        // A callee, as the first call of `it.skipIf(slow)(title, fn)` is, declares nothing.
        if meaning.is_describe() || usage == Usage::Callee || loop_call_of(found, self.meanings).is_some() {
            return false;
        }
        let is_complete = call.arguments().count() > 1 || is_text(title) || name == Some("todo");
        (role == Some(Role::Test) && is_complete) || takes_callback(call, self.meanings)
    }
}

/// True of every format's output, also once it is compiled to CommonJS.
fn loads_runtime<'a>(call: CallNode<'a>, meanings: &Meanings<'a>) -> bool {
    let callee = meanings.of_callee(call);
    callee.name == Some("forFile")
        && callee.is_imported()
        && matches!(call.first_argument(), Some(Expr::Lit(Lit::Num(_))))
}
