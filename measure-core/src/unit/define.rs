//! The [`unit!`](crate::unit!) macro, and the `const` builders that evaluate a definition such as
//! `231 * INCHES^3` at compile time.
//!
//! The built-in units and [`quantity!`](crate::quantity!) use the same builders. A panic in this
//! file reaches the user as a compile error.

use super::packed::Zero;
use super::{
    AnyKind, AnyUnit, Atom, Compound, CompoundError, CustomUnit, Dimension, Divisor, Extra, Factor,
    Kind, OfKind, PackedUnit, Scale, Size, Unit, can_be_multiplied,
};

/// A builder for the size of a new named unit, from a definition such as `231 * INCHES^3`.
#[derive(Clone, Copy)]
pub struct UnitDefinition {
    size: Size,
    dimension: Dimension,
    /// The zero of the scale that the definition names, if any. `CELSIUS / 10` starts at 0 °C.
    zero: Size,
    /// How many units the definition names.
    unit_count: u8,
    /// Whether the definition names a level in decibels (`dBm`) or a gauge pressure (`barg`).
    has_level_or_gauge: bool,
}

impl UnitDefinition {
    /// The empty product.
    pub const ONE: Self = Self {
        size: Size::ONE,
        dimension: Dimension::NONE,
        zero: Size::ZERO,
        unit_count: 0,
        has_level_or_gauge: false,
    };

    /// Multiplies by `literal^power`, where `literal` is the source text of a decimal number.
    #[must_use]
    pub const fn number(mut self, literal: &str, power: i8) -> Self {
        self.size = self.size.times(Size::of_literal(literal), power);
        self
    }

    /// Multiplies by `unit^power`.
    #[must_use]
    pub const fn unit<Q: OfKind>(mut self, unit: Unit<Q>, power: i8) -> Self {
        assert!(!unit.packed.is_inverted(), "define a fuel economy as a length per volume");
        self.size = self.size.times(unit.packed.size(), power);
        self.dimension = self.dimension.times(Q::Kind::DIMENSION, power);
        if matches!(Q::Kind::SCALE, Scale::Point) {
            self.zero = unit.packed.zero();
        }
        self.unit_count += 1;
        self.has_level_or_gauge |= !can_be_multiplied::<Q::Kind>();
        self
    }

    /// Returns the size, after asserting that it is in range and has the dimension of `K`.
    const fn checked_size<K: Kind>(self) -> Size {
        assert!(
            self.dimension.is(K::DIMENSION),
            "the units after the `=` do not measure the kind after the `:`: correct one side"
        );
        assert!(self.size.is_in_range(), "{}", CompoundError::Size.message());
        self.size
    }

    /// Finishes the built-in named unit of the kind `K` whose index in the catalogue is `atom`.
    /// `extra` is the zero of its scale, if it has one.
    pub(crate) const fn builtin<K: Kind>(
        self,
        atom: Atom,
        extra: Option<&'static Extra>,
    ) -> PackedUnit {
        PackedUnit::from_factor(self.checked_size::<K>(), Factor::of(atom), extra)
    }

    /// Uses the defined amount, such as `273.15 * KELVIN`, as the zero of a scale.
    pub(crate) const fn into_zero(self) -> Extra {
        Extra::Zero(Zero(self.size))
    }

    /// Finishes a user-defined unit of the quantity type `Q`. `spellings` holds the symbol, the
    /// singular, the plural and any aliases.
    pub const fn custom<Q: OfKind>(self, spellings: &'static [&'static str]) -> Extra {
        let mut rest = spellings;
        while let [spelling, tail @ ..] = rest {
            assert!(
                is_name(spelling),
                "a unit's spelling cannot hold a digit, an operator or a bracket: use letters"
            );
            rest = tail;
        }
        let zero = if matches!(Q::Kind::SCALE, Scale::Point) { self.zero } else { Size::ZERO };
        let (kind, size) = (AnyKind::of::<Q::Kind>(), self.checked_size::<Q::Kind>());
        let is_level_or_gauge = !can_be_multiplied::<Q::Kind>();
        // A level or a gauge pressure must name exactly one unit, which is also of that sort. Any
        // other unit must name none of that sort.
        assert!(
            self.has_level_or_gauge == is_level_or_gauge
                && (self.unit_count == 1 || !is_level_or_gauge),
            "a level or a gauge pressure can only be defined as a multiple of another, such as `DBM / 100`, and cannot be part of a product"
        );
        Extra::Custom(CustomUnit { spellings, kind, size, zero })
    }
}

/// Whether the parser would read `spelling` as one name, and not as an expression.
const fn is_name(spelling: &str) -> bool {
    let mut rest = spelling.as_bytes();
    while let [byte, tail @ ..] = rest {
        let is_separator = matches!(*byte, b' ' | b'_' | b'-' | b'\'');
        let is_first_or_last = rest.len() == spelling.len() || tail.is_empty();
        let is_allowed =
            byte.is_ascii_alphabetic() || !byte.is_ascii() || is_separator && !is_first_or_last;
        if !is_allowed {
            return false;
        }
        rest = tail;
    }
    !spelling.is_empty()
}

impl Extra {
    /// Returns the unit that an [`Extra::Custom`] defines. Panics for any other variant.
    pub const fn unit<Q>(&'static self) -> Unit<Q> {
        let Self::Custom(custom) = self else { panic!("not a user-defined unit") };
        Unit::from_packed(PackedUnit::from_factor(
            custom.size,
            Factor::of(Atom::CUSTOM),
            Some(self),
        ))
    }
}

/// A builder for a compound unit, from a definition such as `METERS / SECONDS^2`.
///
/// Unlike a [`UnitDefinition`], the result has no name of its own and prints as its factors.
#[derive(Clone, Copy)]
pub struct Product {
    compound: Compound,
    /// The kind that [`Self::with_first_kind`] recorded.
    first_kind: Option<AnyKind>,
}

impl Product {
    /// The empty product.
    pub const ONE: Self = Self { compound: Compound::ONE, first_kind: None };

    /// Divides by a whole number, such as the 100 in `L/100km`, so `power` must be -1. The number 1
    /// is ignored, as in `1 / SECONDS`. Panics on any other use of a number.
    #[must_use]
    pub const fn number(mut self, literal: &str, power: i8) -> Self {
        let number = Size::of_literal(literal).to_f64();
        assert!(
            number % 1.0 == 0.0,
            "a number in a compound unit must be a whole number, such as the 100 in `L/100km`"
        );
        match Divisor::new(number as u128, 0) {
            Some(Divisor::NONE) => {}
            Some(divisor) if power == -1 && self.compound.divide(divisor).is_ok() => {}
            _ => panic!("{}", CompoundError::Divisor.message()),
        }
        self
    }

    /// Multiplies by `unit^power`.
    #[must_use]
    pub const fn unit<Q: OfKind>(mut self, unit: Unit<Q>, power: i8) -> Self {
        assert!(
            !matches!(Q::Kind::SCALE, Scale::Point),
            "in a compound unit a degree is a difference: use a unit such as `DELTA_KELVIN`"
        );
        // An inverted unit, such as `L/100km`, has the reciprocal of its kind's dimension.
        let dimension = Q::Kind::DIMENSION.pow(if unit.packed.is_inverted() { -1 } else { 1 });
        let unit = AnyUnit { packed: unit.packed, dimension, kind: None };
        if let Err(error) = self.compound.multiply(&unit, power) {
            panic!("{}", error.message());
        }
        self
    }

    /// Records the kind of the first factor. If that is the only factor, as in a kind that is based
    /// on `PASCALS`, the new kind accepts the named units of the recorded kind.
    #[must_use]
    pub const fn with_first_kind<Q: OfKind>(self, _: Unit<Q>) -> Self {
        Self { first_kind: Some(AnyKind::of::<Q::Kind>()), ..self }
    }

    /// Returns the compound unit.
    pub const fn finish(self) -> AnyUnit {
        let unit = AnyUnit { kind: self.first_kind, ..self.compound.finish() };
        assert!(!unit.is_decibels_times_unit(), "{}", CompoundError::UnknownReference.message());
        unit
    }

    /// The dimension of the product.
    pub const fn dimension(self) -> Dimension {
        self.compound.finish().dimension
    }

    /// Finishes a built-in compound unit of the kind `K`. The unit must have the dimension of `K`,
    /// or its reciprocal if `K` allows that, as fuel economy does for `L/100km`.
    pub(crate) const fn builtin<K: Kind>(self) -> PackedUnit {
        let unit = self.compound.finish();
        let inverted = !unit.dimension.is(K::DIMENSION);
        let may_invert = matches!(K::SCALE, Scale::Reciprocal);
        assert!(!inverted || may_invert && unit.dimension.is(K::DIMENSION.pow(-1)));
        unit.packed.inverted(inverted)
    }
}

/// Expands `Builder: a * b^2 / c` to calls on a [`UnitDefinition`] or a [`Product`].
///
/// `@term` is the call for one number or unit, where `$sign` is -1 after a `/`. `@first_kind` calls
/// [`Product::with_first_kind`], unless the first term is a number.
#[doc(hidden)]
#[macro_export]
macro_rules! __product {
    (@term $so_far:expr, $sign:literal, $number:literal $($power:literal)?) => {
        $so_far.number(::core::stringify!($number), $crate::__product!(@power $sign $($power)?))
    };
    (@term $so_far:expr, $sign:literal, $unit:tt $($power:literal)?) => {
        $so_far.unit($unit, $crate::__product!(@power $sign $($power)?))
    };
    (@power $sign:literal) => { $sign };
    (@power $sign:literal $power:literal) => { ::core::primitive::i8::saturating_mul($sign, $power) };
    (@first_kind $product:expr, $number:literal) => { $product };
    (@first_kind $product:expr, $unit:tt) => { $product.with_first_kind($unit) };
    (
        $type:ident:
        $first:tt $(^ $first_power:literal)?
        $(* $above:tt $(^ $above_power:literal)?)*
        $(/ $below:tt $(^ $below_power:literal)?)*
    ) => {{
        let product = $crate::__private::$type::ONE;
        let product = $crate::__product!(@term product, 1, $first $($first_power)?);
        $(let product = $crate::__product!(@term product, 1, $above $($above_power)?);)*
        $(let product = $crate::__product!(@term product, -1, $below $($below_power)?);)*
        product
    }};
}

/// Defines units of your own.
///
/// Give each unit a symbol, a singular, a plural and any aliases, and then an exact definition. The
/// definition is made of decimal numbers and imported unit constants, each with an optional `^`
/// power. Write every `*` before the first `/`.
///
/// A multiple of a temperature scale keeps that scale's zero. To parse the new units, pass them to
/// [`Parser::units`](crate::Parser::units).
///
/// ```
/// use measure::units::{CELSIUS, INCHES, METERS};
/// use measure::{Length, Temperature};
///
/// measure::unit! {
///     /// The height of one slot in a server rack.
///     pub RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
///     REAUMUR: Temperature ["°Ré", "degree Réaumur", "degrees Réaumur"] = 5 * CELSIUS / 4;
/// }
///
/// assert_eq!((42 * RACK_UNITS).get_in(METERS), 1.8669);
/// assert_eq!(format!("{:#}", 2 * RACK_UNITS), "2 rack units");
/// assert_eq!((80 * REAUMUR).get_in(CELSIUS), 100.0);
/// ```
#[macro_export]
macro_rules! unit {
    ($(
        $(#[$attribute:meta])*
        $vis:vis $name:ident: $quantity:ty
        [$symbol:literal, $singular:literal, $plural:literal $(, $alias:literal)* $(,)?]
        = $first:tt $(^ $first_power:literal)?
        $(* $above:tt $(^ $above_power:literal)?)*
        $(/ $below:tt $(^ $below_power:literal)?)*;
    )*) => {$(
        $(#[$attribute])*
        $vis const $name: $crate::Unit<$quantity> = $crate::__private::Extra::unit(&const {
            $crate::__product!(
                UnitDefinition: $first $(^ $first_power)?
                $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*
            )
            .custom::<$quantity>(&[$symbol, $singular, $plural $(, $alias)*])
        });
    )*};
}
