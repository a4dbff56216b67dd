//! [`Meaning`]: a unit that one word can stand for.

use crate::catalog::ambiguities::Ambiguity;
use crate::catalog::{self, usage};
use crate::unit::{AnyUnit, Atom, Compound, CompoundError, Dimension, Factor, Prefix};

/// A row of the catalogue (one of its units), with an optional prefix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct CatalogUnit {
    /// The index of the row.
    pub atom: Atom,
    pub prefix: Prefix,
    /// Whether each US measure in this unit is to be replaced by its imperial counterpart.
    pub is_imperial: bool,
}

impl CatalogUnit {
    /// The row `atom`, with no added prefix.
    #[inline]
    pub const fn row(atom: Atom) -> Self {
        Self { atom, prefix: Prefix::None, is_imperial: false }
    }

    #[inline(always)]
    pub fn unit(self) -> AnyUnit {
        let unit = catalog::prefixed(self.prefix, self.atom);
        if self.is_imperial { imperial_form(&unit) } else { unit }
    }

    #[inline]
    pub fn dimension(self) -> Dimension {
        catalog::unit(self.atom).dimension
    }

    pub fn has_prefix(self) -> bool {
        self.prefix != Prefix::None
    }

    /// Whether the catalogue marks this unit, with this prefix, as commonly typed.
    #[inline]
    pub fn is_everyday(self) -> bool {
        catalog::is_everyday(self.prefix, self.atom)
    }

    /// The prefix of the first factor, whether it was added or is part of the row, as in `km/h`.
    pub fn leading_prefix(self) -> Prefix {
        let first = || catalog::packed(self.atom).factor(0).map_or(Prefix::None, |f| f.prefix);
        if self.has_prefix() { self.prefix } else { first() }
    }
}

/// A unit that one word can stand for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Meaning<'a> {
    /// A unit of the catalogue.
    Listed(CatalogUnit),
    /// Two symbols with no separator, such as the `mK` of `W/mK`. A power after the word applies
    /// only to the second.
    Joined(CatalogUnit, CatalogUnit),
    /// A user-defined unit.
    Custom(&'a AnyUnit),
    /// A word that the catalogue lists only in order to refuse it, such as `ton`. It competes with
    /// the word's other meanings as if it were a unit, and is an error if it wins.
    Ambiguous(&'static Ambiguity),
}

impl Meaning<'_> {
    /// The unit. For `Joined` it is the second unit, and for `Ambiguous` it is one of the possible
    /// units.
    #[inline]
    pub fn unit(&self) -> AnyUnit {
        match *self {
            Self::Listed(listed) | Self::Joined(_, listed) => listed.unit(),
            Self::Custom(unit) => *unit,
            Self::Ambiguous(ambiguity) => catalog::unit(ambiguity.example),
        }
    }

    #[inline(always)]
    pub fn dimension(&self) -> Dimension {
        match *self {
            Self::Listed(listed) => listed.dimension(),
            Self::Joined(head, tail) => head.dimension().times(tail.dimension(), 1),
            Self::Custom(unit) => unit.dimension,
            Self::Ambiguous(ambiguity) => CatalogUnit::row(ambiguity.example).dimension(),
        }
    }

    /// Multiplies `product` by the dimension of this meaning raised to `power`.
    ///
    /// `unraised_power` is 1 in a numerator and -1 in a denominator. It is used as the power of the
    /// first of two joined symbols: in `ms-2`, the `m` has the power 1 and the `s` has -2.
    #[inline(always)]
    pub fn multiply_dimension(
        &self,
        product: Dimension,
        power: i8,
        unraised_power: i8,
    ) -> Dimension {
        match *self {
            Self::Joined(head, tail) => {
                product.times(head.dimension(), unraised_power).times(tail.dimension(), power)
            }
            _ => product.times(self.dimension(), power),
        }
    }

    /// Like [`Self::multiply_dimension`], but multiplies units instead of dimensions.
    #[inline]
    pub fn multiply_unit(
        &self,
        compound: &mut Compound,
        power: i8,
        unraised_power: i8,
    ) -> Result<(), CompoundError> {
        if let Self::Joined(head, _) = *self {
            compound.multiply(&as_difference(head.unit()), unraised_power)?;
        }
        compound.multiply(&as_difference(self.unit()), power)
    }

    /// Whether the unit is in everyday use, so that a guess may select it. Custom units always are.
    /// So are ambiguous words, so that changing their case cannot avoid the error.
    #[inline]
    pub fn is_everyday(&self) -> bool {
        match *self {
            Self::Listed(listed) => listed.is_everyday(),
            Self::Joined(head, tail) => head.is_everyday() && tail.is_everyday(),
            Self::Custom(_) | Self::Ambiguous(_) => true,
        }
    }

    /// Whether this one word stands for a compound unit, as `Nm` does, so that the power in `Nm²`
    /// might apply only to the last factor. Abbreviations such as `mph` do not count. For `Joined`,
    /// only the second unit is examined.
    pub fn is_run_together(&self) -> bool {
        let packed = self.unit().packed;
        packed.factor(1).is_some()
            && !usage::ABBREVIATED.iter().any(|(compound, _)| compound.is_written_as(&packed))
    }
}

/// Turns a temperature scale into a temperature difference, which is what `°C` means inside a
/// compound unit such as `W/°C`. Other units are unchanged.
#[inline]
fn as_difference(unit: AnyUnit) -> AnyUnit {
    if !unit.is_point() {
        return unit;
    }
    usage::degree_of(&unit.packed).map_or(unit, |factor| catalog::unit_of(factor, &unit.packed))
}

/// Whether any factor of the row is a US measure that has an imperial counterpart.
pub(super) fn has_imperial_form(atom: Atom) -> bool {
    catalog::packed(atom).factors().any(|factor| usage::imperial_counterpart(factor.atom).is_some())
}

/// Replaces each US measure in `us` with its imperial counterpart.
fn imperial_form(us: &AnyUnit) -> AnyUnit {
    let mut compound = Compound::ONE;
    let built = us.packed.factors().try_for_each(|factor| {
        let atom = usage::imperial_counterpart(factor.atom).unwrap_or(factor.atom);
        compound.multiply(&catalog::unit_of(Factor { atom, ..factor }, &us.packed), factor.power)
    });
    built.map_or(*us, |()| AnyUnit { kind: us.kind, ..compound.finish() })
}
