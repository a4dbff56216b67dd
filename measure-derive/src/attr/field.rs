//! Parses the options on a field, such as `#[measure(unit = "mm", min = 0)]`.

use proc_macro2::TokenStream;
use syn::{Attribute, LitStr, Type, Visibility};

use super::{Argument, AttrItem, GivenOption, Legacy, names, parse_attributes, string_literal};
use crate::mistakes::Mistakes;

/// The options on a field. `docs/attributes.md` says what each one means.
#[derive(Default)]
pub struct FieldOptions {
    pub unit: Option<GivenOption>,
    /// `quantity = Type`, which names the field's quantity type, such as `Torque`.
    pub quantity: Option<GivenOption<Type>>,
    /// `quantity` with no value, which says that the field's own type is a quantity.
    pub is_quantity: Option<GivenOption<()>>,
    pub via: Option<GivenOption<Type>>,
    pub into: Option<GivenOption>,
    pub from: Option<GivenOption>,
    pub round: Option<GivenOption<()>>,
    /// `min` or `above`.
    pub min: Option<GivenOption>,
    /// `max` or `below`.
    pub max: Option<GivenOption>,
    pub pattern: Option<GivenOption<LitStr>>,
    pub check: Option<GivenOption>,
    pub on_get: Option<GivenOption>,
    pub on_set: Option<GivenOption>,
    pub with: Option<GivenOption>,
    /// The value is `None` for a plain `default`, which means `Default::default()`.
    pub default: Option<GivenOption<Option<TokenStream>>>,
    pub readonly: Option<GivenOption<()>>,
    pub nested: Option<GivenOption<()>>,
    pub name: Option<GivenOption<LitStr>>,
    pub aliases: Vec<LitStr>,
    pub legacy: Vec<Legacy>,
    /// The value is `None` for a plain `bare`, which means the field's `unit`.
    pub bare: Option<GivenOption<Option<LitStr>>>,
    pub parse: Option<GivenOption<()>>,
    pub vis: Option<GivenOption<Visibility>>,
    pub copy: Option<GivenOption<()>>,
    pub opaque: Option<GivenOption<()>>,
    pub accessors: Option<GivenOption<bool>>,
    pub parser: Option<GivenOption>,
    pub infinite: Option<GivenOption<()>>,
    pub secret: Option<GivenOption<()>>,
}

impl FieldOptions {
    /// Parses a field's attributes. Returns `None` if the field has no `#[measure]`.
    pub fn new(attributes: &[Attribute], mistakes: &Mistakes) -> Option<Self> {
        let mut options = Self::default();
        parse_attributes(attributes, "measure", mistakes)?
            .iter()
            .for_each(|item| options.add(item, mistakes));
        Some(options)
    }

    /// Records one option, or reports why it cannot be used here.
    pub(super) fn add(&mut self, item: &AttrItem, m: &Mistakes) {
        match item.key.to_string().as_str() {
            "unit" => item.store(&mut self.unit, item.value("\"mm\"", m), m),
            "quantity" if matches!(item.argument, Argument::Alone) => {
                item.store(&mut self.is_quantity, Some(()), m)
            }
            "quantity" => item.store(&mut self.quantity, item.parsed("Torque", m), m),
            "round" => item.store(&mut self.round, item.flag(m), m),
            "min" | "above" => item.store(&mut self.min, item.value("0", m), m),
            "max" | "below" => item.store(&mut self.max, item.value("100", m), m),
            "pattern" => item.store(&mut self.pattern, item.text("\"[a-z]+\"", m), m),
            "check" => item.store(&mut self.check, item.code("is_valid", m), m),
            "on_get" => item.store(&mut self.on_get, item.code("Self::was_read", m), m),
            "on_set" => item.store(&mut self.on_set, item.code("Self::has_changed", m), m),
            "with" => item.store(&mut self.with, item.code("Logged", m), m),
            "default" => match item.argument {
                Argument::Alone => item.store(&mut self.default, Some(None), m),
                _ => item.store(&mut self.default, Some(item.value("10", m)), m),
            },
            "readonly" => item.store(&mut self.readonly, item.flag(m), m),
            "nested" => item.store(&mut self.nested, item.flag(m), m),
            "name" => item.store(&mut self.name, name(item, m), m),
            "alias" => self.aliases.extend(name(item, m)),
            "bare" => match item.argument {
                Argument::Alone => item.store(&mut self.bare, Some(None), m),
                _ => item.store(&mut self.bare, item.text("\"ms\"", m).map(Some), m),
            },
            "via" => item.store(&mut self.via, item.parsed("u64", m), m),
            "into" => item.store(&mut self.into, item.code("Bytes::count", m), m),
            "from" => item.store(&mut self.from, item.code("Bytes::new", m), m),
            "accessors" => item.store(&mut self.accessors, item.boolean(m), m),
            "parser" => item.store(&mut self.parser, item.code("MY_PARSER", m), m),
            "infinite" => item.store(&mut self.infinite, item.flag(m), m),
            "secret" => item.store(&mut self.secret, item.flag(m), m),
            "legacy" => self.legacy.extend(Legacy::new(item, m)),
            "parse" => item.store(&mut self.parse, item.flag(m), m),
            "vis" => item.store(&mut self.vis, item.parsed("\"pub(crate)\"", m), m),
            "copy" => item.store(&mut self.copy, item.flag(m), m),
            "opaque" => item.store(&mut self.opaque, item.flag(m), m),
            key if names::TYPE_OPTIONS.contains(&key) => {
                m.add(
                    &item.key,
                    format!(
                        "`{key}` is an option of the whole type: move it above the struct or enum"
                    ),
                );
            }
            _ => {
                if let Some(meant) = item.report_unknown(names::FIELD_OPTIONS, m) {
                    self.add(&meant, m);
                }
            }
        }
    }
}

/// Reads the value of `name` or `alias`, which is a string or an identifier.
fn name(item: &AttrItem, mistakes: &Mistakes) -> Option<LitStr> {
    let value = item.value("\"width\"", mistakes)?;
    match syn::parse2::<syn::Ident>(value.clone()) {
        Ok(ident) if string_literal(&value).is_none() => {
            Some(LitStr::new(&ident.to_string(), ident.span()))
        }
        _ => item.text("\"width\"", mistakes),
    }
}
