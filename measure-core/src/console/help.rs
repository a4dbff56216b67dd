//! The `help` command. Error messages share its lists of units and of variants.

use super::output::Output;
use crate::by_name::Inspected;
use crate::field::minimal_text::MinimalText;
use crate::field::{FieldInfo, Flag, MinimalRange};

pub(super) fn write_commands(out: &Output<'_>) {
    write!(out, "get PATH\nset PATH VALUE[; PATH VALUE]...\nlist [PATH]\nhelp [PATH]\n");
}

/// Writes the setting's doc comment, and then a line each for its type, range, units, variants and
/// other properties, where they apply.
pub(super) fn write_setting(
    out: &Output<'_>,
    path: &str,
    &Inspected { info, number_type, is_secret }: &Inspected,
) {
    write!(out, "{path}{}{}", if info.doc.is_empty() { "" } else { ": " }, info.doc);
    if let Some(number_type) = number_type {
        let field_text = MinimalText { info, number_type };
        if !number_type.name.is_empty() {
            write!(out, "\n  type: {}", number_type.name);
        }
        if info.min.is_some() || info.max.is_some() {
            write!(out, "\n  range: {}", MinimalRange(field_text));
        }
        if info.kind.is_some() {
            write!(out, "\n  units: ");
            write_units(out, field_text);
        }
    }
    if !info.variants().is_empty() {
        write!(out, "\n  variants: ");
        write_variants(out, info);
    }
    let notes = [
        (info.has(Flag::Boolean), "true or false"),
        (info.is_optional(), "may be empty"),
        (info.is_readonly(), "read-only"),
        (is_secret, "secret"),
    ];
    notes.iter().filter(|(applies, _)| *applies).for_each(|(_, note)| write!(out, "\n  {note}"));
    writeln!(out);
}

/// Writes the unit symbols that a field accepts, separated by commas.
pub(super) fn write_units(out: &Output<'_>, field_text: MinimalText) {
    let mut comma = "";
    field_text.for_each_symbol(&mut |_, symbol| {
        write!(out, "{}{symbol}", core::mem::replace(&mut comma, ", "))
    });
}

/// Writes the names of the variants of a field's enum.
pub(super) fn write_variants(out: &Output<'_>, info: &FieldInfo) {
    let mut comma = "";
    for variant in info.variants() {
        write!(out, "{}{}", core::mem::replace(&mut comma, ", "), variant.name);
    }
}
