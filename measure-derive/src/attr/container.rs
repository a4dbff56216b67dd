//! Parses the options on a struct or an enum, such as `#[measure(new, serde)]`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Path, Token, Type};

use super::{Argument, AttrItem, FieldOptions, GivenOption, names, parse_attributes, parse_items};
use crate::mistakes::{Mistakes, hint};

/// The options on a struct or an enum. `docs/attributes.md` says what each one means.
#[derive(Default)]
pub struct TypeOptions {
    pub new: Option<GivenOption<()>>,
    pub default: Option<GivenOption<()>>,
    pub from_pairs: Option<GivenOption<()>>,
    pub check: Option<GivenOption>,
    /// The model stage moves these out, into its list of fields.
    pub computed: Vec<Computed>,
    pub serde: Option<GivenOption<()>>,
    pub serialize: Option<GivenOption<()>>,
    pub deserialize: Option<GivenOption<()>>,
    pub compact: Option<GivenOption<()>>,
    pub schemars: Option<GivenOption<()>>,
    pub accessors: Option<GivenOption<bool>>,
    pub parser: Option<GivenOption>,
    /// `crate = path`: the path of measure-rs, for the generated code to use in place of
    /// `::measure`.
    pub library: Option<GivenOption<Path>>,
}

/// A field that has no storage: `computed(name: Type = getter, set = setter)`.
pub struct Computed {
    /// The attributes before the name, such as doc comments.
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub ty: Type,
    pub getter: TokenStream,
    pub setter: Option<GivenOption>,
    pub options: FieldOptions,
    /// Whether a mistake was reported inside this `computed(…)`.
    pub has_mistake: bool,
}

impl TypeOptions {
    pub fn new(attributes: &[Attribute], mistakes: &Mistakes) -> Self {
        let mut options = Self::default();
        for item in parse_attributes(attributes, "measure", mistakes).unwrap_or_default() {
            options.add(&item, mistakes);
        }
        options
    }

    /// Whether the type gets `Serialize`.
    pub fn has_serialize(&self) -> bool {
        self.serde.is_some() || self.serialize.is_some()
    }

    /// Whether the type gets `Deserialize`.
    pub fn has_deserialize(&self) -> bool {
        self.serde.is_some() || self.deserialize.is_some()
    }

    /// Whether the type gets either of serde's traits.
    pub fn has_serde(&self) -> bool {
        self.has_serialize() || self.has_deserialize()
    }

    /// Reports and removes the options that only a struct can have. Called for an enum.
    pub fn remove_struct_only(&mut self, mistakes: &Mistakes) {
        if let Some(new) = self.new.take() {
            mistakes.add(new.key, "`new` cannot know which variant to build: remove it, build the variant yourself, and call `validate()` on it");
        }
        if let Some(default) = self.default.take() {
            mistakes.add(default.key, "`default` cannot know which variant to build: remove it, and derive or implement `Default`");
        }
        for computed in self.computed.drain(..).filter(|computed| !computed.has_mistake) {
            mistakes.add(
                computed.name,
                "an enum cannot have computed fields: move this one to a struct that holds the enum",
            );
        }
    }

    /// Records one option, or reports why it cannot be used here.
    fn add(&mut self, item: &AttrItem, m: &Mistakes) {
        match item.key.to_string().as_str() {
            "new" => item.store(&mut self.new, item.flag(m), m),
            "default" => item.store(&mut self.default, item.flag(m), m),
            "from_pairs" => item.store(&mut self.from_pairs, item.flag(m), m),
            "check" => item.store(&mut self.check, item.code("Self::is_valid", m), m),
            "computed" => self.computed.extend(Computed::new(item, m)),
            "serde" => item.store(&mut self.serde, item.flag(m), m),
            "serialize" => item.store(&mut self.serialize, item.flag(m), m),
            "deserialize" => item.store(&mut self.deserialize, item.flag(m), m),
            "compact" => item.store(&mut self.compact, item.flag(m), m),
            "accessors" => item.store(&mut self.accessors, item.boolean(m), m),
            "parser" => item.store(&mut self.parser, item.code("MY_PARSER", m), m),
            "schemars" => item.store(&mut self.schemars, item.flag(m), m),
            "crate" => item.store(&mut self.library, item.parsed("::my_measure", m), m),
            key if names::FIELD_OPTIONS.contains(&key) => {
                m.add(
                    &item.key,
                    format!("`{key}` is an option of a field: move it above the field"),
                );
            }
            _ => {
                if let Some(meant) = item.report_unknown(names::TYPE_OPTIONS, m) {
                    self.add(&meant, m);
                }
            }
        }
    }
}

impl Computed {
    /// The options of a computed field: `set`, and the field options that need no storage.
    #[rustfmt::skip]
    const NAMES: &[&str] = &[
        "set", "unit", "quantity", "alias", "bare", "vis", "opaque", "accessors", "parser",
        "infinite", "secret",
    ];

    /// Parses one `computed(…)`. Returns `None` after a mistake that leaves it with no name.
    fn new(item: &AttrItem, mistakes: &Mistakes) -> Option<Self> {
        const USAGE: &str = "write a computed field as `computed(name: Type = Self::getter)`";
        let before = mistakes.count();
        // Splits `name: Type = rest`, where `rest` is the getter and any options after it.
        let head = |input: ParseStream<'_>| {
            let (attributes, name) =
                (input.call(Attribute::parse_outer)?, input.call(Ident::parse_any)?);
            let (_, ty, _) =
                (input.parse::<Token![:]>()?, input.parse()?, input.parse::<Token![=]>()?);
            Ok((attributes, name, ty, input.parse::<TokenStream>()?))
        };
        let parsed = match &item.argument {
            Argument::List(list) => {
                head.parse2(list.clone()).ok().filter(|(.., rest)| !rest.is_empty())
            }
            _ => None,
        };
        let Some((attributes, name, ty, rest)) = parsed else {
            if !matches!(item.argument, Argument::Invalid) {
                mistakes.add(item, USAGE);
            }
            return Self::placeholder(item);
        };
        // With the name put back in front, `name = getter` parses as an ordinary item.
        let items = parse_items(quote!(#name = #rest), mistakes);
        let (getter, items) = items.split_first().filter(|(getter, _)| getter.key == name)?;
        let getter = getter.code("Self::getter", mistakes)?;
        let mut computed = Self {
            attributes,
            name,
            ty,
            getter,
            setter: None,
            options: FieldOptions::default(),
            has_mistake: false,
        };
        for item in items {
            match item.key.to_string().as_str() {
                "set" => {
                    item.store(&mut computed.setter, item.code("Self::setter", mistakes), mistakes)
                }
                key if Self::NAMES.contains(&key) => computed.options.add(item, mistakes),
                key => mistakes.add(
                    &item.key,
                    format!("a computed field has no option `{key}`: {}", hint(key, Self::NAMES)),
                ),
            }
        }
        computed.has_mistake = mistakes.count() > before;
        Some(computed)
    }

    /// Makes a placeholder for a `computed(…)` of which only the name can be parsed, so that calls
    /// to its getter cause no further errors.
    fn placeholder(item: &AttrItem) -> Option<Self> {
        let Argument::List(list) = &item.argument else { return None };
        let name = list.clone().into_iter().find_map(|tree| match tree {
            TokenTree::Ident(name) => Some(name),
            _ => None,
        })?;
        Some(Self {
            attributes: Vec::new(),
            name,
            ty: Type::Verbatim(Mistakes::unknown_type()),
            getter: Mistakes::unknown_value(),
            setter: None,
            options: FieldOptions::default(),
            has_mistake: true,
        })
    }
}
