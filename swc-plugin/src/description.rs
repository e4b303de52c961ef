//! Describes a file: its tables, hooks, marked functions and loops. docs/transforms.md has the rules.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use swc_ecma_ast::{Expr, Lit};

use crate::callbacks::marked_by;
use crate::calls::{Call, Holder, Place, Usage};
use crate::declaring::{DeclaringCode, takes_callback};
use crate::hooks::*;
use crate::loops::{find_loops, loop_call_of};
use crate::meaning::{Meaning, Meanings, Role};
use crate::model::*;
use crate::prelude::PACKAGE;
use crate::syntax::*;
use crate::tables::table_at;

/// Empty for the output of a transform.
pub fn describe_file<'a>(meanings: &'a Meanings<'a>, loops: bool, is_test_code: bool) -> Description<'a> {
    let mut file = Description::default();
    if meanings.contents.calls.iter().any(|call| loads_runtime(call.syntax, meanings)) {
        return file;
    }
    let declaring = DeclaringCode::new(meanings, is_test_code);
    file.imports_package = meanings.contents.imports.contains(&PACKAGE);
    if loops && is_test_code {
        file.loops = find_loops(meanings, &declaring);
    }
    let (called, row_names) = Default::default();
    Describer { file, meanings, declaring, is_test_code, called, row_names }.describe()
}

struct Describer<'a> {
    file: Description<'a>,
    meanings: &'a Meanings<'a>,
    declaring: DeclaringCode<'a>,
    is_test_code: bool,
    called: OnceCell<FxHashSet<Called<'a>>>,
    row_names: OnceCell<Option<FxHashSet<&'a str>>>,
}

impl<'a> Describer<'a> {
    fn describe(mut self) -> Description<'a> {
        // Tables come first, because their names tell which helpers' calls may be hooks.
        let mut others = Vec::new();
        for call in &self.meanings.contents.calls {
            if !self.add_marked(call) && self.declaring.has_call(call) && !self.add_table(call) {
                others.push(call);
            }
        }
        for call in others.into_iter().filter(|call| call.usage != Usage::ContinuedChain) {
            let is_other = !self.add_hook(call) && self.file.has_rows();
            if is_other && self.may_repeat(call.place) && self.may_declare_test(call) {
                self.file.declared.push(call.syntax);
            }
        }
        self.file
    }

    /// `withArgs` is ours, so it asks for its edit wherever it stands. `withValues` may be someone else's.
    fn add_marked(&mut self, found @ &Call { syntax: call, place, .. }: &Call<'a>) -> bool {
        let Self { meanings, declaring, .. } = self;
        let Some((marker, _)) = meanings.marker_of(call.node) else { return false };
        let function = marked_by(call, meanings);
        let is_imported = meanings.of_callee(call).is_imported() && !declaring.is_in_test_or_hook(place);
        let may_be_ours = function.is_some() && self.is_test_code && (is_imported || declaring.has(place));
        if (marker == Marker::WithArgs || may_be_ours) && !declaring.is_hoisted(found) {
            self.file.marked.push(Marked { call, marker, function });
        }
        true
    }

    fn add_table(&mut self, call: &Call<'a>) -> bool {
        let holder_of = |origin: &Origin| self.meanings.contents.holders.get(&address_of(origin.call));
        let can_edit = |origin| holder_of(origin).is_none_or(|at| self.declaring.functions.contains(at));
        let table = table_at(call, self.meanings).filter(|table| table.origins.iter().all(can_edit));
        // Shipped code has calls of this shape too, such as `I18n.for(locale)(key, values)`.
        let is_plausible =
            self.is_test_code || self.declaring.with_tests.contains(&address_of(call.syntax.node));
        table.filter(|_| is_plausible).map(|table| self.file.tables.push(table)).is_some()
    }

    fn add_hook(&mut self, found: &Call<'a>) -> bool {
        let (call, meanings) = (found.syntax, self.meanings);
        let name = hook_name_of(call, meanings);
        let callback =
            name.map_or_else(|| self.helpers_callback(found), |_| hook_callback_at(call, meanings));
        let Some(callback @ Callback { argument, inner, function, is_marked }) = callback else {
            let list = name.and(argument_list_of(call));
            self.file.listed_hooks.extend(list.map(|list| ListedHook { call, list }));
            return name.is_some();
        };
        let unread = function.is_none().then(|| function_behind(argument, meanings)).flatten();
        let declared = function.filter(|_| !is_marked && inline_function(inner).is_none()).or(unread);
        let written = last_name(unwrap(argument)).filter(|_| function.is_none());
        let is_called = declared.is_some_and(|function| self.is_called(Called::Function(function.address())))
            || written.is_some_and(|name| self.is_called(Called::Name(name)));
        let is_in_doubt = name.is_none() || !comes_from_runner(call, meanings);
        let is_named = is_in_doubt && self.can_be_compared(callback);
        let is_passed_on =
            self.is_test_code && is_parameter(argument, meanings) && is_runners_hook(call, meanings);
        let hook = Hook { call, name, callback, is_called, is_in_doubt, is_named, is_passed_on, unread };
        self.file.hooks.push(hook);
        true
    }

    fn is_called(&self, callee: Called<'a>) -> bool {
        self.called.get_or_init(|| called_in(self.meanings)).contains(&callee)
    }

    fn helpers_callback(&self, call: &Call<'a>) -> Option<Callback<'a>> {
        let callback = helpers_callback_at(call, self.meanings)?;
        let Some(function) = callback.function.filter(|_| !callback.is_marked) else { return Some(callback) };
        let is_excluded = self.declaring.with_tests.contains(&function.address())
            || self.can_be_compared(callback)
            || loop_call_of(call, self.meanings).is_some_and(|found| found.is_lodash);
        let may_be_row_name = |name: &str| {
            let known = self.row_names.get_or_init(|| row_names_of(&self.file));
            known.as_ref().is_none_or(|known| known.contains(name.trim_start_matches('_')))
        };
        (!is_excluded && names_asked_by(&parameters_of(function)).any(may_be_row_name)).then_some(callback)
    }

    /// Whether the file has a name for the function, and so could tell a stand-in from it.
    fn can_be_compared(&self, Callback { inner, function, is_marked, .. }: Callback) -> bool {
        let own_name = unwrap(inner).as_fn_expr().and_then(|function| function.ident.as_ref());
        let is_passed = own_name.is_some_and(|name| self.meanings.contents.passed_names.contains(&name.sym));
        function.is_some() && !is_marked && (inline_function(inner).is_none() || is_passed)
    }

    /// False at the top level and in plain `describe` blocks, outside their loops.
    fn may_repeat(&self, place: Place<'a>) -> bool {
        let is_plain_block = |call| {
            matches!(self.meanings.of_callee(call), Meaning { role: Some(Role::Describe), origins: [], .. })
        };
        place.holders().any(|(holder, _)| matches!(holder, Holder::LoopBody))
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
    matches!(call.first_argument(), Some(Expr::Lit(Lit::Num(_))))
        && matches!(meanings.of_callee(call), callee @ Meaning { name: Some("forFile"), .. } if callee.is_imported())
}
