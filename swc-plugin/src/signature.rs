//! Writes a parameter list without its types and defaults: `(a, b?, { c, d: e }, [f, , g], ...h)`.
//! `?` marks a default or an optional parameter, and `[]` as a key is a computed one.
//! shared/signature.ts reads it.

use swc_core::ecma::ast::{KeyValuePatProp, ObjectPatProp, Pat};

use crate::position::Code;
use crate::syntax::{FunctionNode, key_name, parameters_of};

pub fn signature_of(function: FunctionNode, code: &Code) -> String {
    let print_parameter = |parameter: &Pat| match parameter {
        Pat::Ident(name) if starts_with_optional_name(code.text_from(name.span.lo)) => {
            format!("{}?", name.sym)
        }
        _ => print_pattern(parameter),
    };
    let parameters: Vec<_> = parameters_of(function).into_iter().map(print_parameter).collect();
    format!("({})", parameters.join(", "))
}

/// Read from the text, because SWC strips the `?` of `name?: Type` before it runs plugins.
fn starts_with_optional_name(text: &str) -> bool {
    let mut rest = text.trim_start_matches(|next: char| !next.is_whitespace() && !"?:,)=/".contains(next));
    loop {
        rest = rest.trim_start();
        let after_comment = match rest.get(..2) {
            Some("/*") => rest[2..].split_once("*/"),
            Some("//") => rest.split_once(['\n', '\r', '\u{2028}', '\u{2029}']),
            _ => return rest.starts_with('?'),
        };
        rest = after_comment.map_or("", |(_, after)| after);
    }
}

fn print_pattern(pattern: &Pat) -> String {
    match pattern {
        Pat::Ident(name) => name.sym.as_str().into(),
        Pat::Assign(default) => print_pattern(&default.left) + "?",
        Pat::Rest(rest) => format!("...{}", print_pattern(&rest.arg)),
        Pat::Array(array) => {
            let elements: Vec<_> = array
                .elems
                .iter()
                .map(|element| element.as_ref().map(print_pattern).unwrap_or_default())
                .collect();
            format!("[{}]", elements.join(", "))
        }
        Pat::Object(object) if object.props.is_empty() => "{ }".into(),
        Pat::Object(object) => {
            let properties: Vec<_> = object.props.iter().map(print_property).collect();
            format!("{{ {} }}", properties.join(", "))
        }
        _ => String::new(),
    }
}

fn print_property(property: &ObjectPatProp) -> String {
    match property {
        ObjectPatProp::Rest(rest) => format!("...{}", print_pattern(&rest.arg)),
        ObjectPatProp::Assign(shorthand) if shorthand.value.is_some() => format!("{}?", shorthand.key.sym),
        ObjectPatProp::Assign(shorthand) => shorthand.key.sym.as_str().into(),
        ObjectPatProp::KeyValue(property) => print_key_and_value(property),
        _ => String::new(),
    }
}

fn print_key_and_value(property: &KeyValuePatProp) -> String {
    let value = print_pattern(&property.value);
    let Some(key) = key_name(&property.key) else {
        return format!("[]: {value}");
    };
    let is_word =
        !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(&byte));
    if !is_word && !property.key.is_ident() {
        return format!("'{}': {value}", key.replace('\\', "\\\\").replace('\'', "\\'"));
    }
    if value.strip_suffix('?').unwrap_or(&value) == key { value } else { format!("{key}: {value}") }
}
