//! Writes a parameter list for the runtime: `(a as 'string', b?, { c, d: e }, [f, , g], ...h)`.
//! `?` marks a default or an optional parameter, and `[]` as a key is a computed one.

use swc_ecma_ast::{KeyValuePatProp, ObjectPatProp, Pat};

use crate::annotation::{annotation_of, members_of, with_uniform_spaces};
use crate::patterns::without_default;
use crate::position::Code;
use crate::syntax::{key_name, unwrap};

#[derive(Clone, Copy, PartialEq)]
pub enum Types {
    Written,
    Omitted,
}

/// The keys and types of an inline type literal.
type Members<'a> = [(&'a str, &'a str)];

pub fn signature_of(parameters: &[&Pat], code: &Code, types: Types) -> String {
    let printed = parameters.iter().map(|parameter| print_parameter(parameter, code, types));
    ["(", &Vec::from_iter(printed).join(", "), ")"].concat()
}

fn quote(text: &str) -> String {
    ["'", &text.replace('\\', "\\\\").replace('\'', "\\'"), "'"].concat()
}

fn print_parameter(parameter: &Pat, code: &Code, types: Types) -> String {
    match without_default(parameter) {
        target @ Pat::Ident(_) => {
            let annotation = annotation_of(target, code);
            let name = print_pattern(parameter, &[]) + if annotation.is_optional { "?" } else { "" };
            if types == Types::Written { with_type(name, annotation.written()) } else { name }
        }
        target @ Pat::Object(_) if types == Types::Written => {
            print_pattern(parameter, &members_of(annotation_of(target, code).written().unwrap_or_default()))
        }
        _ => print_pattern(parameter, &[]),
    }
}

fn with_type(text: String, written: Option<&str>) -> String {
    written.into_iter().fold(text, |text, written| text + " as " + &quote(&with_uniform_spaces(written)))
}

/// A member, which a loop can assign to, has no name and gives no text.
fn print_pattern(pattern: &Pat, members: &Members) -> String {
    match pattern {
        Pat::Ident(name) => name.sym.as_str().into(),
        Pat::Expr(node) => unwrap(node).as_ident().map_or("", |name| &name.sym).into(),
        Pat::Assign(default) => unless_empty("", print_pattern(&default.left, members), "?"),
        Pat::Rest(rest) => unless_empty("...", print_pattern(&rest.arg, &[]), ""),
        Pat::Array(array) => {
            let print =
                |item: &Option<Pat>| item.as_ref().map(|item| print_pattern(item, &[])).unwrap_or_default();
            ["[", &Vec::from_iter(array.elems.iter().map(print)).join(", "), "]"].concat()
        }
        Pat::Object(object) => {
            let properties = object.props.iter().map(|property| print_property(property, members));
            let list = Vec::from_iter(properties.filter(|text| !text.is_empty())).join(", ");
            ["{", &unless_empty(" ", list, ""), " }"].concat()
        }
        _ => String::new(),
    }
}

fn unless_empty(before: &str, text: String, after: &str) -> String {
    if text.is_empty() { text } else { [before, &text, after].concat() }
}

fn print_property(property: &ObjectPatProp, members: &Members) -> String {
    let typed =
        |text, key| with_type(text, members.iter().find(|member| member.0 == key).map(|member| member.1));
    match property {
        ObjectPatProp::Rest(rest) => unless_empty("...", print_pattern(&rest.arg, &[]), ""),
        ObjectPatProp::Assign(shorthand) => typed(
            [&*shorthand.key.sym, if shorthand.value.is_some() { "?" } else { "" }].concat(),
            &*shorthand.key.sym,
        ),
        ObjectPatProp::KeyValue(KeyValuePatProp { key, value }) => {
            match (key_name(key), print_pattern(value, &[])) {
                (_, value) if value.is_empty() => value,
                (None, value) => ["[]: ", &value].concat(),
                (Some(name), value) if !is_word(name) && !key.is_ident() => {
                    typed(quote(name) + ": " + &value, name)
                }
                (Some(name), value) if value.trim_end_matches('?') == name => typed(value, name),
                (Some(name), value) => typed([name, ": ", &value].concat(), name),
            }
        }
        _ => String::new(),
    }
}

fn is_word(key: &str) -> bool {
    !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte))
}
