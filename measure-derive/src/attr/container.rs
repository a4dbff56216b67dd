//! The options of a struct or an enum.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Path, Token, Type};

use super::{Argument, AttrItem, FieldOptions, GivenOption, items, items_of, names};
use crate::mistakes::{Mistakes, hint};

#[derive(Default)]
pub struct TypeOptions {
    pub new: Option<GivenOption<()>>,
    pub default: Option<GivenOption<()>>,
    pub from_pairs: Option<GivenOption<()>>,
    pub check: Option<GivenOption>,
    pub computed: Vec<Computed>,
    pub serde: Option<GivenOption<()>>,
    pub serialize: Option<GivenOption<()>>,
    pub deserialize: Option<GivenOption<()>>,
    pub compact: Option<GivenOption<()>>,
    pub schemars: Option<GivenOption<()>>,
    pub accessors: Option<GivenOption<bool>>,
    pub parser: Option<GivenOption>,
    pub library: Option<GivenOption<Path>>,
}

/// `computed(name: Type = getter, set = setter)`.
pub struct Computed {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub ty: Type,
    pub getter: TokenStream,
    pub setter: Option<GivenOption>,
    pub options: FieldOptions,
    pub is_mistaken: bool,
}

impl TypeOptions {
    pub fn new(attributes: &[Attribute], mistakes: &Mistakes) -> Self {
        let mut options = Self::default();
        for item in items_of(attributes, "measure", mistakes).unwrap_or_default() {
            options.add(&item, mistakes);
        }
        options
    }

    /// Whether the type gets `Serialize`.
    pub fn is_written(&self) -> bool {
        self.serde.is_some() || self.serialize.is_some()
    }

    /// Whether the type gets `Deserialize`.
    pub fn is_read(&self) -> bool {
        self.serde.is_some() || self.deserialize.is_some()
    }

    /// Whether the type gets either of serde's traits.
    pub fn has_serde(&self) -> bool {
        self.is_written() || self.is_read()
    }

    /// Reports and takes out the options that only a struct can have.
    pub fn keep_those_of_an_enum(&mut self, mistakes: &Mistakes) {
        if let Some(new) = self.new.take() {
            mistakes.add(new.key, "`new` cannot know which variant to build: remove it, and `validate` a variant that you write out");
        }
        if let Some(default) = self.default.take() {
            mistakes.add(default.key, "`default` cannot know which variant to build: remove it, and derive or implement `Default`");
        }
        for computed in self.computed.drain(..).filter(|computed| !computed.is_mistaken) {
            mistakes.add(
                computed.name,
                "an enum has no computed fields: put this one on the struct that holds it",
            );
        }
    }

    fn add(&mut self, item: &AttrItem, m: &Mistakes) {
        match item.key.to_string().as_str() {
            "new" => item.fill(&mut self.new, item.flag(m), m),
            "default" => item.fill(&mut self.default, item.flag(m), m),
            "from_pairs" => item.fill(&mut self.from_pairs, item.flag(m), m),
            "check" => item.fill(&mut self.check, item.code("Self::is_valid", m), m),
            "computed" => self.computed.extend(Computed::new(item, m)),
            "serde" => item.fill(&mut self.serde, item.flag(m), m),
            "serialize" => item.fill(&mut self.serialize, item.flag(m), m),
            "deserialize" => item.fill(&mut self.deserialize, item.flag(m), m),
            "compact" => item.fill(&mut self.compact, item.flag(m), m),
            "accessors" => item.fill(&mut self.accessors, item.boolean(m), m),
            "parser" => item.fill(&mut self.parser, item.code("MY_PARSER", m), m),
            "schemars" => item.fill(&mut self.schemars, item.flag(m), m),
            "crate" => item.fill(&mut self.library, item.parsed("::my_measure", m), m),
            key if names::OF_A_FIELD.contains(&key) => {
                m.add(
                    &item.key,
                    format!("`{key}` is an option of a field: move it above the field"),
                );
            }
            _ => {
                if let Some(meant) = item.corrected(names::OF_AN_OWNER, m) {
                    self.add(&meant, m);
                }
            }
        }
    }
}

impl Computed {
    /// The field options that mean something for a value that is not stored.
    #[rustfmt::skip]
    const NAMES: &[&str] = &[
        "set", "unit", "quantity", "alias", "bare", "vis", "opaque", "accessors", "parser",
        "infinite", "secret",
    ];

    fn new(item: &AttrItem, mistakes: &Mistakes) -> Option<Self> {
        const USAGE: &str = "write a computed field as `computed(name: Type = Self::getter)`";
        let before = mistakes.count();
        let head = |input: ParseStream<'_>| {
            let (attributes, name) =
                (input.call(Attribute::parse_outer)?, input.call(Ident::parse_any)?);
            let (_, ty, _) =
                (input.parse::<Token![:]>()?, input.parse()?, input.parse::<Token![=]>()?);
            Ok((attributes, name, ty, input.parse::<TokenStream>()?))
        };
        let parsed = match &item.form {
            Argument::List(list) => {
                head.parse2(list.clone()).ok().filter(|(.., rest)| !rest.is_empty())
            }
            _ => None,
        };
        let Some((attributes, name, ty, rest)) = parsed else {
            if !matches!(item.form, Argument::Mistaken) {
                mistakes.add(item, USAGE);
            }
            return Self::unknown(item);
        };
        let items = items(quote!(#name = #rest), mistakes);
        let (getter, items) = items.split_first().filter(|(getter, _)| getter.key == name)?;
        let getter = getter.code("Self::getter", mistakes)?;
        let mut computed = Self {
            attributes,
            name,
            ty,
            getter,
            setter: None,
            options: FieldOptions::default(),
            is_mistaken: false,
        };
        for item in items {
            match item.key.to_string().as_str() {
                "set" => {
                    item.fill(&mut computed.setter, item.code("Self::setter", mistakes), mistakes)
                }
                key if Self::NAMES.contains(&key) => computed.options.add(item, mistakes),
                key => mistakes.add(
                    &item.key,
                    format!("a computed field has no option `{key}`: {}", hint(key, Self::NAMES)),
                ),
            }
        }
        computed.is_mistaken = mistakes.count() > before;
        Some(computed)
    }

    /// A field of which only the name could be read.
    fn unknown(item: &AttrItem) -> Option<Self> {
        let Argument::List(list) = &item.form else { return None };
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
            is_mistaken: true,
        })
    }
}
