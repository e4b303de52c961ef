//! Writes a parameter list for the runtime: `(a as 'string', b?, { c, d: e }, [f, , g], ...h)`.
//! `?` marks a default or an optional parameter, and `[]` as a key is a computed one.

use swc_ecma_ast::{ObjectPatProp, Pat};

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
    let parameters: Vec<_> =
        parameters.iter().map(|parameter| print_parameter(parameter, code, types)).collect();
    ["(", &parameters.join(", "), ")"].concat()
}

fn quote(text: &str) -> String {
    ["'", &text.replace('\\', "\\\\").replace('\'', "\\'"), "'"].concat()
}

fn print_parameter(parameter: &Pat, code: &Code, types: Types) -> String {
    match without_default(parameter) {
        target @ Pat::Ident(_) => {
            let annotation = annotation_of(target, code);
            let mark = if annotation.is_optional { "?" } else { "" };
            print_pattern(parameter, &[])
                + mark
                + &print_type(annotation.written.filter(|_| types == Types::Written))
        }
        target @ Pat::Object(_) if types == Types::Written => {
            print_pattern(parameter, &members_of(annotation_of(target, code).written.unwrap_or_default()))
        }
        _ => print_pattern(parameter, &[]),
    }
}

fn print_type(written: Option<&str>) -> String {
    written.map(|written| [" as ", &quote(&with_uniform_spaces(written))].concat()).unwrap_or_default()
}

/// A member, which a loop can assign to, has no name and gives no text.
fn print_pattern(pattern: &Pat, members: &Members) -> String {
    match pattern {
        Pat::Ident(name) => name.sym.as_str().into(),
        Pat::Expr(target) => {
            unwrap(target).as_ident().map(|name| name.sym.as_str()).unwrap_or_default().into()
        }
        Pat::Assign(default) => surround("", print_pattern(&default.left, members), "?"),
        Pat::Rest(rest) => surround("...", print_pattern(&rest.arg, &[]), ""),
        Pat::Array(array) => {
            let print = |element: &Option<Pat>| element.as_ref().map(|element| print_pattern(element, &[]));
            let elements: Vec<_> =
                array.elems.iter().map(|element| print(element).unwrap_or_default()).collect();
            ["[", &elements.join(", "), "]"].concat()
        }
        Pat::Object(object) => {
            let printed = object.props.iter().map(|property| print_property(property, members));
            let properties: Vec<_> = printed.filter(|text| !text.is_empty()).collect();
            ["{", &surround(" ", properties.join(", "), ""), " }"].concat()
        }
        _ => String::new(),
    }
}

/// No text stays no text.
fn surround(before: &str, text: String, after: &str) -> String {
    if text.is_empty() { text } else { [before, &text, after].concat() }
}

fn print_property(property: &ObjectPatProp, members: &Members) -> String {
    let type_of =
        |key: &str| print_type(members.iter().find(|member| member.0 == key).map(|member| member.1));
    match property {
        ObjectPatProp::Rest(rest) => surround("...", print_pattern(&rest.arg, &[]), ""),
        ObjectPatProp::Assign(shorthand) => {
            let mark = if shorthand.value.is_some() { "?" } else { "" };
            [&shorthand.key.sym, mark, &type_of(&shorthand.key.sym)].concat()
        }
        ObjectPatProp::KeyValue(property) => {
            let value = print_pattern(&property.value, &[]);
            let Some(key) = key_name(&property.key) else { return surround("[]: ", value, "") };
            let label = if !is_word(key) && !property.key.is_ident() {
                quote(key) + ": "
            } else if value.strip_suffix('?').unwrap_or(&value) == key {
                String::new()
            } else {
                [key, ": "].concat()
            };
            surround(&label, value, &type_of(key))
        }
        _ => String::new(),
    }
}

fn is_word(key: &str) -> bool {
    !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte))
}
