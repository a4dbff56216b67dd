//! Defines [`Shape`], the derive's view of a field's type. [`shape_parser`](super::shape_parser)
//! builds it.

use measure_core::{AnyKind, AnyUnit};
use proc_macro2::TokenStream;
use syn::Type;

/// A field's type, as layers of containers around one innermost type, the *leaf*.
///
/// `Option<Vec<f32>>` with `unit = "mm"` is `Option(Vec(Leaf(f32, InUnit { … })))`.
pub enum Shape {
    Option(Box<Shape>),
    /// An array, with the expression for its length.
    Array(Box<Shape>, TokenStream),
    Vec(Box<Shape>),
    /// A `Box` in a `nested` field. In any other field a `Box` is a leaf.
    Boxed(Box<Shape>),
    /// A `BTreeMap` or a `HashMap` in a `nested` field, with the shape of its values.
    Map(Box<Shape>, Box<MapShape>),
    /// A type that `via = T` converts, with the shape of `T`.
    Via(Box<Shape>, Box<ViaShape>),
    Leaf(Box<Type>, LeafType),
}

/// The types of a [`Shape::Map`], other than that of its values.
pub struct MapShape {
    /// The whole map type.
    pub ty: Type,
    pub key: Type,
    pub hasher: Hasher,
}

/// Whether a map's hasher implements `Default`, which is needed to create an empty map.
pub enum Hasher {
    /// The derive can tell: the standard hasher has `Default`, and a generic one has it if a bound
    /// says so.
    Known { has_default: bool },
    /// Any other hasher type. The generated code has to test it for `Default`.
    Named(Box<Type>),
}

/// The two types that `via = T` converts between. With `#[measure(via = u64)] size: Bytes`, the
/// field stores a `Bytes`, but is read, written and checked as a `u64`.
pub struct ViaShape {
    /// The type that the field stores.
    pub stored: Type,
    /// The type that the field acts as: the `T` of `via = T`.
    pub acts_as: Type,
    /// Whether the functions in the options `into` and `from` do the conversion, in place of the
    /// traits `Into` and `TryFrom`.
    pub has_user_functions: bool,
    /// Whether neither type mentions `Self` or a generic parameter, so that both can be used in a
    /// constant expression.
    pub is_concrete: bool,
}

/// What the innermost type of a [`Shape`] is. A `kind` is what a quantity measures, such as length.
pub enum LeafType {
    /// A number with no unit. It holds `None` for an unknown type that is assumed to be a number
    /// because the field has a bound or `infinite`.
    Number(Option<PrimitiveType>),
    /// A number that is stored in the field's `unit`.
    InUnit {
        /// `None` if the type is not spelled as a primitive, as with an alias.
        primitive: Option<PrimitiveType>,
        unit: UnitOption,
        /// The quantity type that the accessors use, such as `Length`.
        quantity: TokenStream,
        /// `None` if the derive does not recognize the name in `quantity = …`, or the unit is
        /// invalid.
        kind: Option<AnyKind>,
    },
    /// A type that has its own unit, such as `Length` or `Duration`. `kind` is `None` if the derive
    /// does not recognize the name.
    OwnUnit {
        kind: Option<AnyKind>,
        /// Whether it is std's `Duration`, which cannot be negative or infinite.
        is_duration: bool,
    },
    Bool,
    String,
    /// A `char` or a shared reference, which the getter returns by value.
    Copied,
    /// A type that implements `Measured`, in a `nested` field.
    Nested,
    /// Any other type.
    Other,
}

/// The value of a field's `unit` option.
pub enum UnitOption {
    /// A unit in quotes, which the derive has parsed.
    Text(Box<AnyUnit>),
    /// A constant expression, which only the compiler can evaluate.
    Constant(TokenStream),
    /// An invalid unit, which has already been reported.
    Unknown,
}

/// A primitive number type.
#[derive(Clone, Copy, PartialEq)]
pub enum PrimitiveType {
    Integer { is_signed: bool, bits: u32 },
    Float,
}

impl PrimitiveType {
    /// Recognizes a name such as `u8` or `f64`. The target's pointer width is unknown to a macro,
    /// so `usize` and `isize` count as 64 bits.
    pub fn named(name: &str) -> Option<Self> {
        let (class, bits) = name.split_at_checked(1)?;
        let bits = match bits {
            "8" | "16" | "32" | "64" | "128" => bits.parse().ok()?,
            "size" if class != "f" => 64,
            _ => return None,
        };
        match class {
            "f" if matches!(bits, 32 | 64) => Some(Self::Float),
            "i" | "u" => Some(Self::Integer { is_signed: class == "i", bits }),
            _ => None,
        }
    }
}

impl Shape {
    /// The shape one layer in, or `None` for a leaf.
    pub fn inner(&self) -> Option<&Self> {
        match self {
            Self::Option(inner)
            | Self::Array(inner, _)
            | Self::Vec(inner)
            | Self::Boxed(inner)
            | Self::Via(inner, _)
            | Self::Map(inner, _) => Some(inner),
            Self::Leaf(..) => None,
        }
    }

    pub fn inner_mut(&mut self) -> Option<&mut Self> {
        match self {
            Self::Option(inner)
            | Self::Array(inner, _)
            | Self::Vec(inner)
            | Self::Boxed(inner)
            | Self::Via(inner, _)
            | Self::Map(inner, _) => Some(inner),
            Self::Leaf(..) => None,
        }
    }

    /// The innermost type and its classification.
    pub fn leaf(&self) -> (&Type, &LeafType) {
        let mut inwards = std::iter::successors(Some(self), |shape| shape.inner());
        let leaf = inwards.find_map(|shape| match shape {
            Self::Leaf(ty, leaf) => Some((&**ty, leaf)),
            _ => None,
        });
        leaf.expect("every container holds something")
    }

    /// Whether the innermost type has a unit, either from the `unit` option or of its own.
    pub fn has_unit(&self) -> bool {
        matches!(self.leaf().1, LeafType::InUnit { .. } | LeafType::OwnUnit { .. })
    }

    /// Whether `test` is true of this layer or of any layer inside it.
    pub fn any(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.inner().is_some_and(|inner| inner.any(test))
    }

    pub fn has_via(&self) -> bool {
        self.via().is_some()
    }

    /// The `via` layer, at whatever depth it is.
    pub fn via(&self) -> Option<&ViaShape> {
        if let Self::Via(_, via) = self { Some(via) } else { self.inner()?.via() }
    }

    /// Whether the user's `check`, `with`, `on_get` and `on_set` are given the field's declared
    /// type. With `unit` they get a quantity instead, and with `via = T` a `T`.
    pub fn is_seen_as_stored(&self) -> bool {
        !self.has_via() && !matches!(self.leaf().1, LeafType::InUnit { .. })
    }

    /// Whether the shape has a unit or a `via`, so that a value is converted before it is stored.
    pub fn has_unit_or_via(&self) -> bool {
        self.has_unit() || self.has_via()
    }

    /// The shape of the `via` type if the outermost layer is a `Via`, and otherwise `self`.
    pub fn without_via(&self) -> &Self {
        if let Self::Via(inner, _) = self { inner } else { self }
    }

    /// The outermost array, `Vec` or map, which is what `[…]` indexes in a path such as `tanks[0]`.
    pub fn outermost_collection(&self) -> Option<&Self> {
        match self {
            Self::Array(..) | Self::Vec(_) | Self::Map(..) => Some(self),
            _ => self.inner()?.outermost_collection(),
        }
    }

    /// Whether any layer is an array or a `Vec`.
    pub fn has_list(&self) -> bool {
        self.any(|shape| matches!(shape, Self::Array(..) | Self::Vec(_)))
    }
}

impl LeafType {
    pub fn primitive(&self) -> Option<PrimitiveType> {
        match self {
            Self::Number(primitive) | Self::InUnit { primitive, .. } => *primitive,
            _ => None,
        }
    }

    pub fn kind(&self) -> Option<AnyKind> {
        match self {
            Self::InUnit { kind, .. } | Self::OwnUnit { kind, .. } => *kind,
            _ => None,
        }
    }

    /// The unit that the number is stored in, if it was given as text.
    pub fn unit(&self) -> Option<&AnyUnit> {
        match self {
            Self::InUnit { unit: UnitOption::Text(unit), .. } => Some(unit),
            _ => None,
        }
    }
}
