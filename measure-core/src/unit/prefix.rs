//! The SI prefixes, such as kilo, and the binary prefixes, such as kibi.

use super::Size;

/// Defines [`Prefix`] from rows of the form `Variant "symbol" "name" base ^ power;`.
macro_rules! prefixes {
    ($($prefix:ident $symbol:literal $name:literal $base:literal ^ $power:literal;)*) => {
        /// The prefix of a unit. `Prefix::None` stands for a unit without a prefix.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs)]
        pub enum Prefix {
            $($prefix,)*
        }

        impl Prefix {
            /// Every prefix, in the order of the discriminants.
            pub(crate) const ALL: &[Self] = &[$(Self::$prefix,)*];

            pub(crate) const fn symbol(self) -> &'static str {
                match self {
                    $(Self::$prefix => $symbol,)*
                }
            }

            #[inline]
            pub(crate) const fn name(self) -> &'static str {
                match self {
                    $(Self::$prefix => $name,)*
                }
            }

            /// The prefix's base (10 or 1024) and the power of that base.
            const fn definition(self) -> (u16, i8) {
                match self {
                    $(Self::$prefix => ($base, $power),)*
                }
            }
        }
    };
}

prefixes! {
    None "" "" 10 ^ 0;
    Quecto "q" "quecto" 10 ^ -30;
    Ronto "r" "ronto" 10 ^ -27;
    Yocto "y" "yocto" 10 ^ -24;
    Zepto "z" "zepto" 10 ^ -21;
    Atto "a" "atto" 10 ^ -18;
    Femto "f" "femto" 10 ^ -15;
    Pico "p" "pico" 10 ^ -12;
    Nano "n" "nano" 10 ^ -9;
    Micro "µ" "micro" 10 ^ -6;
    Milli "m" "milli" 10 ^ -3;
    Centi "c" "centi" 10 ^ -2;
    Deci "d" "deci" 10 ^ -1;
    Deca "da" "deca" 10 ^ 1;
    Hecto "h" "hecto" 10 ^ 2;
    Kilo "k" "kilo" 10 ^ 3;
    Mega "M" "mega" 10 ^ 6;
    Giga "G" "giga" 10 ^ 9;
    Tera "T" "tera" 10 ^ 12;
    Peta "P" "peta" 10 ^ 15;
    Exa "E" "exa" 10 ^ 18;
    Zetta "Z" "zetta" 10 ^ 21;
    Yotta "Y" "yotta" 10 ^ 24;
    Ronna "R" "ronna" 10 ^ 27;
    Quetta "Q" "quetta" 10 ^ 30;
    Kibi "Ki" "kibi" 1024 ^ 1;
    Mebi "Mi" "mebi" 1024 ^ 2;
    Gibi "Gi" "gibi" 1024 ^ 3;
    Tebi "Ti" "tebi" 1024 ^ 4;
    Pebi "Pi" "pebi" 1024 ^ 5;
    Exbi "Ei" "exbi" 1024 ^ 6;
    Zebi "Zi" "zebi" 1024 ^ 7;
    Yobi "Yi" "yobi" 1024 ^ 8;
}

impl Prefix {
    pub(crate) const fn is_binary(self) -> bool {
        self.definition().0 != 10
    }

    /// The power of ten, or of 1024 for a binary prefix.
    pub(crate) const fn power(self) -> i8 {
        self.definition().1
    }

    /// Multiplies `size` by the value of this prefix.
    pub(crate) const fn scale(self, size: Size) -> Size {
        match self.definition() {
            (10, power) => size.shifted(power as i32),
            (base, power) => size.times(Size::exactly(base as f64), power),
        }
    }
}
