//! Finds the functions with a row name that the file hands to a call, as in `install({ before: (os) => {} })`.
//! No row can reach them. The runtime warns if the runner gets one as a hook.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_common::{Span, Spanned};
use swc_ecma_ast::{Expr, Ident, ObjectLit, Prop, PropName, PropOrSpread};

use crate::bindings::{Value, Whole};
use crate::calls::{Call, Contents, Holder, Usage};
use crate::hooks::{Called, hook_name_of, is_list_method, takes_row_name};
use crate::meaning::{Meanings, Role, is_loop_method};
use crate::model::{Description, Handed};
use crate::prelude::PACKAGE;
use crate::syntax::{Address, CallNode, FunctionNode, address_of, as_member, inline_function};
use crate::syntax::{key_name, member_name, unwrap};

pub struct Surroundings<'a, 'b> {
    /// Those that may be edited.
    pub calls: &'b [&'b Call<'a>],
    pub constructions: Vec<&'b Call<'a>>,
    pub contents: &'a Contents<'a>,
    pub meanings: &'b Meanings<'a>,
    pub is_row_name: &'b dyn Fn(&str) -> bool,
    pub is_called: &'b dyn Fn(Called<'a>) -> bool,
}

/// A function in a value.
#[derive(Clone)]
struct Held<'a> {
    function: FunctionNode<'a>,
    at: Span,
    keys: Vec<&'a str>,
    /// The variables that it went through.
    variables: Vec<&'a str>,
    /// Whether another value may stand in its place.
    is_uncertain: bool,
}

pub fn find_handed<'a>(description: &Description<'a>, file: &Surroundings<'a, '_>) -> Vec<Handed<'a>> {
    let claimed = description.hooks.iter().filter_map(|hook| {
        inline_function(hook.callback.inner).or(hook.unread_function).map(FunctionNode::address)
    });
    let mut values = Values {
        file,
        claimed: claimed.collect(),
        known: FxHashMap::default(),
        mentions: FxHashMap::default(),
    };
    let mut found = Vec::new();
    for call in candidates_in(description, file) {
        for argument in call.syntax.args {
            found
                .extend(values.held_by(&argument.expr).into_iter().map(|held| (call, &*argument.expr, held)));
        }
    }
    if found.is_empty() {
        return Vec::new();
    }

    let other_uses = uses_beside(values.mentions.into_values(), file);
    let may_be_compared =
        |held: &&Held| held.is_uncertain || held.variables.iter().any(|name| other_uses.get(name) > Some(&0));
    let shared: FxHashSet<Address> = found
        .iter()
        .map(|(.., held)| held)
        .filter(may_be_compared)
        .map(|held| held.function.address())
        .collect();
    let mut handed = Vec::new();
    for (call, argument, Held { function, at, keys, .. }) in found {
        let is_shared = shared.contains(&function.address());
        if !is_shared || call.usage != Usage::ContinuedChain {
            let is_called = (file.is_called)(Called::Function(function.address()));
            handed.push(Handed { call: call.syntax, argument, keys, function, at, is_shared, is_called });
        }
    }
    handed
}

/// The unknown calls that are seen to run while tests are declared. Any other function is left as it is, because its
/// text may be sent to a browser or a worker.
fn candidates_in<'a, 'b>(description: &Description<'a>, file: &Surroundings<'a, 'b>) -> Vec<&'b Call<'a>> {
    let Surroundings { calls, constructions, meanings, .. } = file;
    let tables: FxHashSet<Address> =
        description.tables.iter().map(|table| address_of(table.call.node)).collect();
    let declares = |call: CallNode<'a>| {
        matches!(meanings.of_callee(call).role, Some(Role::Test | Role::Describe))
            || tables.contains(&address_of(call.node))
    };
    let is_known = |call: CallNode<'a>| {
        declares(call)
            || call.is_import()
            || meanings.of_callee(call).module == Some(PACKAGE)
            || hook_name_of(call, meanings).is_some()
    };
    let is_part_of_known = |call: &Call<'a>| {
        let mut holders = call.place.holders().take_while(|holder| !matches!(holder, Holder::Function(_)));
        is_known(call.syntax)
            || holders.any(|holder| matches!(holder, Holder::ArgumentsOf(outer) if is_known(outer)))
    };

    let mut waiting = vec![None];
    let mut calls_in: FxHashMap<Option<Address>, Vec<CallNode<'a>>> = FxHashMap::default();
    for call in *calls {
        waiting.extend(declares(call.syntax).then(|| call.place.function()));
        calls_in.entry(call.place.function()).or_default().push(call.syntax);
    }
    let mut running = FxHashSet::default();
    while let Some(function) = waiting.pop() {
        running.insert(function);
        for call in calls_in.remove(&function).unwrap_or_default() {
            let callee = meanings.of_callee(call);
            waiting.push(callee.function.map(FunctionNode::address));
            if callee.role.map_or(callee.name.is_some_and(is_loop_method), |role| role == Role::Describe) {
                let callbacks = call.arguments().map(|argument| meanings.of(argument).function);
                waiting.extend(callbacks.map(|callback| callback.map(FunctionNode::address)));
            }
        }
    }
    let shows_its_use = |call: CallNode<'a>| {
        meanings.of_callee(call).name.is_some_and(is_list_method)
            || call.callee.and_then(inline_function).is_some()
    };
    let is_candidate = |call: &&Call<'a>| {
        running.contains(&call.place.function()) && !is_part_of_known(call) && !shows_its_use(call.syntax)
    };
    calls.iter().chain(constructions).copied().filter(is_candidate).collect()
}

/// How often each name is written, beside its declaration, its calls and `mentions`.
fn uses_beside<'a>(
    mentions: impl Iterator<Item = &'a str>,
    file: &Surroundings<'a, '_>,
) -> FxHashMap<&'a str, i32> {
    let mut counts = FxHashMap::default();
    for name in &file.contents.names {
        *counts.entry(&*name.sym).or_insert(-1) += 1;
    }
    let callees =
        file.calls.iter().filter_map(|call| Some(&*call.syntax.unwrapped_callee()?.as_ident()?.sym));
    for name in mentions.chain(callees) {
        *counts.entry(name).or_default() -= 1;
    }
    counts
}

/// Inside the brackets of a computed key.
fn start_of(key: &PropName) -> Span {
    key.as_computed().map_or(key.span(), |computed| computed.expr.span())
}

fn under<'a>(key: &'a str, mut held: Vec<Held<'a>>) -> Vec<Held<'a>> {
    held.iter_mut().for_each(|one| one.keys.insert(0, key));
    held
}

fn select<'a>(mut held: Vec<Held<'a>>, key: &str) -> Vec<Held<'a>> {
    held.retain_mut(|one| !one.keys.is_empty() && one.keys.remove(0) == key);
    held
}

fn uncertain(mut held: Vec<Held>) -> Vec<Held> {
    held.iter_mut().for_each(|one| one.is_uncertain = true);
    held
}

/// Looks through literals and variables.
struct Values<'a, 'b> {
    file: &'b Surroundings<'a, 'b>,
    /// The functions that a hook's own call accounts for.
    claimed: FxHashSet<Address>,
    known: FxHashMap<Address, Vec<Held<'a>>>,
    /// The uses of variables that it has followed.
    mentions: FxHashMap<Address, &'a str>,
}

impl<'a> Values<'a, '_> {
    fn held_by(&mut self, expression: &'a Expr) -> Vec<Held<'a>> {
        let node = unwrap(expression);
        if let Some(member) = as_member(node) {
            return member_name(&member.prop)
                .map(|key| select(self.held_by(&member.obj), key))
                .unwrap_or_default();
        }
        match node {
            Expr::Ident(name) => self.held_by_variable(name),
            Expr::Cond(choice) => self.held_by_either(&choice.cons, &choice.alt),
            Expr::Bin(choice) if choice.op.may_short_circuit() => {
                self.held_by_either(&choice.left, &choice.right)
            }
            Expr::Array(list) => {
                let mut all = Vec::new();
                for (index, item) in list.elems.iter().enumerate() {
                    let Some(item) = item else { continue };
                    if item.spread.is_some() {
                        break;
                    }
                    let held = self.held_by(&item.expr);
                    if !held.is_empty() {
                        all.extend(under(index.to_string().leak(), held));
                    }
                }
                all
            }
            Expr::Object(object) => self.held_by_object(object),
            _ => {
                inline_function(node).map(|function| self.held_as(function, node.span())).unwrap_or_default()
            }
        }
    }

    fn held_as(&self, function: FunctionNode<'a>, at: Span) -> Vec<Held<'a>> {
        if self.claimed.contains(&function.address()) || !takes_row_name(function, self.file.is_row_name) {
            return Vec::new();
        }
        vec![Held { function, at, keys: Vec::new(), variables: Vec::new(), is_uncertain: false }]
    }

    fn held_by_either(&mut self, first: &'a Expr, second: &'a Expr) -> Vec<Held<'a>> {
        let mut held = self.held_by(first);
        held.extend(self.held_by(second));
        uncertain(held)
    }

    fn held_by_variable(&mut self, name: &'a Ident) -> Vec<Held<'a>> {
        let Some(binding) = self.file.contents.bindings.find(name) else { return Vec::new() };
        let [Some(Value { whole, keys })] = &binding.values[..] else { return Vec::new() };
        self.mentions.insert(address_of(name), &name.sym);
        if let Some(held) = self.known.get(&address_of(binding)) {
            return held.clone();
        }
        // Set first, so that `var a = [b], b = [a]` ends.
        self.known.insert(address_of(binding), Vec::new());
        let whole = match *whole {
            Whole::Expression(node) => self.held_by(node),
            Whole::Function(function) => self.held_as(FunctionNode::Plain(function), function.span),
            Whole::Module(_) => Vec::new(),
        };
        let mut held = keys.iter().fold(whole, |held, key| select(held, key));
        held.iter_mut().for_each(|one| one.variables.push(&name.sym));
        self.known.insert(address_of(binding), held.clone());
        held
    }

    fn held_by_object(&mut self, object: &'a ObjectLit) -> Vec<Held<'a>> {
        let mut all = Vec::new();
        for property in &object.props {
            if property.is_spread() {
                all = uncertain(all);
            }
            all.extend(self.held_by_property(property).unwrap_or_default());
        }
        all
    }

    fn held_by_property(&mut self, property: &'a PropOrSpread) -> Option<Vec<Held<'a>>> {
        if let Some(spread) = property.as_spread() {
            return Some(self.held_by(&spread.expr));
        }
        match &**property.as_prop()? {
            Prop::Shorthand(name) => Some(under(&name.sym, self.held_by_variable(name))),
            Prop::KeyValue(pair) => {
                let key = key_name(&pair.key)?;
                let held =
                    inline_function(&pair.value).map(|function| self.held_as(function, start_of(&pair.key)));
                Some(under(key, held.unwrap_or_else(|| self.held_by(&pair.value))))
            }
            Prop::Method(method) => {
                let function = FunctionNode::Plain(&method.function);
                Some(under(key_name(&method.key)?, self.held_as(function, start_of(&method.key))))
            }
            _ => None,
        }
    }
}
