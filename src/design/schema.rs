//! The JSON Schema of the design, and the way around it.

use std::sync::LazyLock;

use serde_json::Value;

#[cfg(not(target_arch = "wasm32"))]
static SCHEMA: LazyLock<Value> = LazyLock::new(|| schemars::schema_for!(super::Design).to_value());

/// A browser reads the published copy sooner than it compiles the code that writes it. A test keeps the two the same.
#[cfg(target_arch = "wasm32")]
static SCHEMA: LazyLock<Value> =
    LazyLock::new(|| serde_json::from_slice(include_bytes!("../../docs/design.schema.json")).unwrap_or_default());

pub fn schema() -> &'static Value {
    &SCHEMA
}

/// The rule for one value, with references followed and the null of an optional field set aside.
#[derive(Debug, Clone, Copy)]
pub struct Rule(&'static Value);

impl Rule {
    pub fn root() -> Self {
        Self(schema())
    }

    fn new(node: &'static Value) -> Self {
        let referred = node["$ref"].as_str().and_then(|path| schema().pointer(&path[1..]));
        let present =
            node["anyOf"].as_array().and_then(|options| options.iter().find(|option| option["type"] != "null"));
        referred.or(present).map_or(Self(node), Self::new)
    }

    pub fn at(pointer: &str) -> Option<Self> {
        pointer.split('/').skip(1).try_fold(Self::root(), Self::child)
    }

    /// The rule for a named field, or for any element of a list or map.
    pub fn child(self, name: &str) -> Option<Self> {
        let of_any = ["items", "additionalProperties"].into_iter().map(|keyword| &self.0[keyword]);
        [&self.0["properties"][name]].into_iter().chain(of_any).find(|node| node.is_object()).map(Self::new)
    }

    /// The JSON Schema type; a choice is a string.
    pub fn kind(self) -> &'static str {
        let kind = &self.0["type"];
        kind.as_str().or(kind[0].as_str()).unwrap_or("string")
    }

    pub fn fields(self) -> impl Iterator<Item = &'static str> {
        self.0["properties"].as_object().into_iter().flat_map(|fields| fields.keys()).map(String::as_str)
    }

    pub fn required(self) -> impl Iterator<Item = &'static str> {
        self.list("required").filter_map(Value::as_str)
    }

    pub fn choices(self) -> Vec<&'static str> {
        let mut choices: Vec<_> = self.list("enum").chain([&self.0["const"]]).filter_map(Value::as_str).collect();
        choices.extend(self.list("oneOf").flat_map(|option| Self(option).choices()));
        choices
    }

    /// A numeric keyword, such as `minimum` or `maxItems`.
    pub fn limit(self, keyword: &str) -> Option<f64> {
        self.0[keyword].as_f64()
    }

    fn list(self, keyword: &str) -> impl Iterator<Item = &'static Value> + use<> {
        self.0[keyword].as_array().into_iter().flatten()
    }
}
