use serde_json::Value;

pub struct Options {
    pub bare_hooks: bool,
    pub loops: bool,
}

const KNOWN: &str = "The known options are bareHooks, loops and cacheKey.";

pub fn read_options(json: Option<&str>) -> Result<Options, String> {
    let Ok(Value::Object(given)) = serde_json::from_str(json.unwrap_or("{}")) else {
        return Err(format!("each-hooks: the options must be an object. {KNOWN}"));
    };
    let mut options = Options { bare_hooks: true, loops: false };
    for (name, value) in given {
        let must_be = |kind| Err(format!("each-hooks: the option \"{name}\" must be a {kind}."));
        match (name.as_str(), value) {
            ("bareHooks", Value::Bool(value)) => options.bare_hooks = value,
            ("loops", Value::Bool(value)) => options.loops = value,
            ("bareHooks" | "loops", _) => return must_be("boolean"),
            ("cacheKey", Value::String(_)) => {}
            ("cacheKey", _) => return must_be("string"),
            _ => return Err(format!("each-hooks: unknown option \"{name}\". {KNOWN}")),
        }
    }
    Ok(options)
}
