//! Definitions of units and kinds, worked out at compile time.

use super::packed::Zero;
use super::{
    AnyKind, AnyUnit, Atom, Compound, CustomUnit, Dimension, Divisor, Extra, Factor, Kind, OfKind,
    Overflow, PackedUnit, Scale, Size, Unit, is_factor,
};

/// The right side of a named unit's definition, such as `231 * INCHES^3`.
#[derive(Clone, Copy)]
pub struct UnitDefinition {
    size: Size,
    dimension: Dimension,
    /// A multiple of a temperature scale starts where that scale does.
    zero: Size,
    /// How many units it names, and whether one is a level or a gauge pressure.
    units: u8,
    has_reference: bool,
}

impl UnitDefinition {
    /// The empty product.
    pub const ONE: Self = Self {
        size: Size::ONE,
        dimension: Dimension::NONE,
        zero: Size::ZERO,
        units: 0,
        has_reference: false,
    };

    /// Multiplies by a power of a number, given as the source spells it.
    #[must_use]
    pub const fn number(mut self, literal: &str, power: i8) -> Self {
        self.size = self.size.times(Size::of_literal(literal), power);
        self
    }

    /// Multiplies by a power of a unit.
    #[must_use]
    pub const fn unit<Q: OfKind>(mut self, unit: Unit<Q>, power: i8) -> Self {
        assert!(!unit.packed.is_inverted(), "define a fuel economy as a length per volume");
        self.size = self.size.times(unit.packed.size(), power);
        self.dimension = self.dimension.times(Q::Kind::DIMENSION, power);
        if matches!(Q::Kind::SCALE, Scale::Point) {
            self.zero = unit.packed.zero();
        }
        self.units += 1;
        self.has_reference |= !is_factor::<Q::Kind>();
        self
    }

    const fn size_as<K: Kind>(self) -> Size {
        assert!(
            self.dimension.is(K::DIMENSION),
            "the units after the `=` do not measure the kind after the `:`: correct one side"
        );
        assert!(self.size.is_moderate(), "{}", Overflow::Size.message());
        self.size
    }

    /// A named unit of the catalogue.
    pub(crate) const fn listed<K: Kind>(
        self,
        atom: Atom,
        extra: Option<&'static Extra>,
    ) -> PackedUnit {
        PackedUnit::lone(self.size_as::<K>(), Factor::of(atom), extra)
    }

    /// This amount as the zero of a scale.
    pub(crate) const fn into_zero(self) -> Extra {
        Extra::Zero(Zero(self.size))
    }

    /// The definition of a user's unit.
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
        let (kind, size) = (AnyKind::of::<Q::Kind>(), self.size_as::<Q::Kind>());
        let needs_reference = !is_factor::<Q::Kind>();
        assert!(
            self.has_reference == needs_reference && (self.units == 1 || !needs_reference),
            "a level or a gauge pressure is no product, and is in none: define one as a multiple of another, as in `DBM / 100`"
        );
        Extra::Custom(CustomUnit { spellings, kind, size, zero })
    }
}

/// Whether the parser would take `spelling` as a name, and not as an expression.
const fn is_name(spelling: &str) -> bool {
    let mut rest = spelling.as_bytes();
    while let [byte, tail @ ..] = rest {
        let joins = matches!(*byte, b' ' | b'_' | b'-' | b'\'') && rest.len() < spelling.len();
        let is_allowed =
            byte.is_ascii_alphabetic() || !byte.is_ascii() || joins && !tail.is_empty();
        if !is_allowed {
            return false;
        }
        rest = tail;
    }
    !spelling.is_empty()
}

impl Extra {
    /// The user's unit that this defines.
    pub const fn unit<Q>(&'static self) -> Unit<Q> {
        let Self::Custom(custom) = self else { panic!("not a user's unit") };
        Unit::from_packed(PackedUnit::lone(custom.size, Factor::of(Atom::CUSTOM), Some(self)))
    }
}

/// A unit that is written with others, such as `METERS / SECONDS^2`.
#[derive(Clone, Copy)]
pub struct Product(Compound, Option<AnyKind>);

impl Product {
    /// The empty product.
    pub const ONE: Self = Self(Compound::ONE, None);

    /// Multiplies by 1, or divides by a whole number, as `L/100km` does.
    #[must_use]
    pub const fn number(mut self, literal: &str, power: i8) -> Self {
        match Divisor::new(Size::of_literal(literal).hi as u128, 0) {
            Some(Divisor::NONE) => {}
            Some(divisor) if power == -1 && self.0.divide(divisor).is_ok() => {}
            _ => panic!("{}", Overflow::Divisor.message()),
        }
        self
    }

    /// Multiplies by a power of a unit.
    #[must_use]
    pub const fn unit<Q: OfKind>(mut self, unit: Unit<Q>, power: i8) -> Self {
        assert!(
            !matches!(Q::Kind::SCALE, Scale::Point),
            "in a compound unit a degree is a difference: use a unit such as `DELTA_KELVIN`"
        );
        let unit = AnyUnit { packed: unit.packed, dimension: Q::Kind::DIMENSION, kind: None };
        if let Err(overflow) = self.0.multiply(&unit, power) {
            panic!("{}", overflow.message());
        }
        self
    }

    /// Notes the kind of the first factor, which is the product's own if there is no other.
    #[must_use]
    pub const fn led_by<Q: OfKind>(self, _: Unit<Q>) -> Self {
        Self(self.0, Some(AnyKind::of::<Q::Kind>()))
    }

    /// The unit.
    pub const fn finish(self) -> AnyUnit {
        let unit = AnyUnit { kind: self.1, ..self.0.finish() };
        assert!(!unit.names_a_reference(), "{}", Overflow::Reference.message());
        unit
    }

    /// The unit's dimension.
    pub const fn dimension(self) -> Dimension {
        self.0.finish().dimension
    }

    /// A compound unit of the catalogue.
    pub(crate) const fn listed<K: Kind>(self) -> PackedUnit {
        let unit = self.0.finish();
        let inverted = !unit.dimension.is(K::DIMENSION);
        let may_invert = matches!(K::SCALE, Scale::Reciprocal);
        assert!(!inverted || may_invert && unit.dimension.is(K::DIMENSION.pow(-1)));
        unit.packed.inverted(inverted)
    }
}

/// Folds `a * b^2 / c` into an [`UnitDefinition`] or a [`Product`].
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
    (@lead $product:expr, $number:literal) => { $product };
    (@lead $product:expr, $unit:tt) => { $product.led_by($unit) };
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
/// Each has a symbol, a singular, a plural and any further spellings, and an exact definition:
/// decimal numbers and imported unit constants, with `^`, then `*`, then `/`. A multiple of a
/// temperature scale keeps that scale's zero. To read them from text, tell a
/// [`Parser`](crate::Parser) of them.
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
