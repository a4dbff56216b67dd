//! Tests that the console's minimal reader and the full reader agree on every unit symbol, for
//! every kind and for each unit of the catalogue that a field can be stored in.

extern crate std;

use std::boxed::Box;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use crate::__private::{InfoBuilder, literals};
use crate::catalog::{self, KINDS};
use crate::convert::Converter;
use crate::field::FieldInfo;
use crate::field::minimal_text::{MinimalText, NumberType};
use crate::text::minimal::SymbolTableBuilder;
use crate::text::{BareNumber, ConstText, Parser, Sizes, Volumes};
use crate::unit::{AnyKind, AnyUnit, Prefix};

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn number_type(kind: AnyKind) -> &'static NumberType {
    leak(NumberType {
        name: "",
        symbols: leak(SymbolTableBuilder::of(kind)).symbols(),
        converter: Converter::linear,
    })
}

/// Describes a field that is stored in `unit`, or a quantity field if `unit` is `None`.
fn field(
    kind: AnyKind,
    unit: Option<AnyUnit>,
    parser: &'static Parser<'static>,
) -> &'static FieldInfo {
    let symbols = unit.map_or(String::new(), |unit| literals::symbols(&unit).to_string());
    let info = InfoBuilder::new("", "").parser(parser).symbols(symbols.leak()).finish();
    leak(FieldInfo { kind: Some(kind), unit: unit.map(leak), ..info })
}

/// Every named unit (*atom*) of `kind` in the catalogue. One that the catalogue marks as everyday,
/// or commonly typed, also comes with each of its prefixes.
fn field_units(kind: AnyKind) -> impl Iterator<Item = AnyUnit> {
    catalog::atoms().filter(move |&atom| catalog::kind_of(atom) == kind).flat_map(move |atom| {
        let takes_prefix = move |prefix| {
            catalog::accepts_prefix(prefix, atom) && catalog::is_everyday(Prefix::None, atom)
        };
        let prefixes =
            Prefix::ALL.iter().filter(move |&&it| it == Prefix::None || takes_prefix(it));
        prefixes.map(move |&prefix| catalog::prefixed(prefix, atom))
    })
}

/// The texts that the console accepts for `field`, but the full reader refuses or reads
/// differently.
fn disagreements(field: MinimalText) -> Vec<String> {
    let (info, parser) = (field.info, Parser::new());
    let spellings = info.symbols.split('|').chain(field.number_type.symbols.spellings.split('|'));
    let texts =
        spellings.filter(|it| !it.is_empty()).flat_map(|it| [format!("5 {it}"), format!("5{it}")]);
    let differs = |text: &String| {
        let Ok((numeral, unit)) = field.quantity(text) else { return false };
        let full = info.context(&parser).quantity(text, BareNumber::Refused).ok();
        let full =
            full.and_then(|full| Some((full.number, full.unit.as_unit_of_kind(info.kind?)?)));
        !full.is_some_and(|(number, full)| {
            number == numeral.value
                && full.is_written_as(unit)
                && full.identity() == unit.identity()
        })
    };
    texts
        .filter(differs)
        .map(|text| format!("{text} for {:?} in {:?}", info.kind, info.unit))
        .collect()
}

#[test]
fn each_symbol_that_the_console_reads_means_the_same_to_the_full_reader() {
    const DEFAULT: &Parser<'_> = &Parser::new();
    const IMPERIAL_AND_BINARY: &Parser<'_> =
        &Parser::new().volumes(Volumes::Imperial).sizes(Sizes::Binary);
    let mut faults = Vec::new();
    for &(_, kind) in KINDS {
        let number_type = number_type(kind);
        let with_unit = field_units(kind).map(|unit| field(kind, Some(unit), DEFAULT));
        for info in
            with_unit.chain([DEFAULT, IMPERIAL_AND_BINARY].map(|parser| field(kind, None, parser)))
        {
            faults.extend(disagreements(MinimalText { info, number_type }));
        }
    }
    assert!(
        faults.is_empty(),
        "{} disagreements: {:#?}",
        faults.len(),
        &faults[..faults.len().min(60)]
    );
}

#[test]
fn each_everyday_unit_is_read_by_its_symbol_and_in_ascii() {
    for &(_, kind) in KINDS {
        let field = MinimalText {
            info: field(kind, None, const { &Parser::new() }),
            number_type: number_type(kind),
        };
        for unit in kind.units().filter(|unit| unit.packed.factor(0).is_some()) {
            for text in [format!("5 {unit}"), format!("5 {}", unit.ascii())] {
                let is_read =
                    field.quantity(&text).is_ok_and(|(_, read)| read.is_written_as(&unit.packed));
                assert!(
                    is_read,
                    "{text} for {kind}, which has {}",
                    field.number_type.symbols.spellings
                );
            }
        }
    }
}

#[test]
fn each_constant_has_the_symbols_that_it_is_printed_with() {
    let differs =
        |unit: &AnyUnit| ConstText::of_unit(unit).as_str() != literals::symbols(unit).to_string();
    assert_eq!(literals::rows().filter(differs).collect::<Vec<_>>(), []);
}
