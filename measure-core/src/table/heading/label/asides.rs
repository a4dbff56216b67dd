//! Words in a header which say that a column counts from elsewhere than its unit does.

use super::UnitReader;
use super::cuts::asides;
use super::remark::words;
use crate::catalog::kind::{Pressure, SoundLevel};
use crate::error::{Error, Quoted, error};
use crate::table::heading::names::Fields;
use crate::text::{ColumnUnit, DATUM_MARKS, Datum};
use crate::unit::Kind;

impl Fields {
    /// `unit`, unless `header` says otherwise in or after its brackets, as `Pressure (gauge)` does
    /// over `bar`. A word of the field's own name says nothing new.
    pub(crate) fn refuse_another_reference(
        &self,
        field: usize,
        header: &str,
        unit: ColumnUnit,
    ) -> Result<ColumnUnit, Error> {
        let (info, Some(units)) = (&self.infos[field], self.units(field)) else { return Ok(unit) };
        let own_words = || info.aliases.iter().chain([&info.name]).flat_map(|name| words(name));
        let objects = |aside: &&str| {
            let new = |word: &&str| !own_words().any(|own| own.eq_ignore_ascii_case(word));
            // A lone letter is a mark only with nothing beside it.
            let is_meant = |word: &&str| word.len() > 1 || words(aside).count() == 1;
            units.apart(aside) != Ok(unit)
                && words(aside)
                    .filter(new)
                    .filter(is_meant)
                    .any(|word| self.shifts(word, unit, units))
        };
        match asides(header).find(objects) {
            Some(aside) => {
                Err(error!(Ambiguous, "{} may change the unit `{}`", Quoted(aside), unit.unit))
            }
            None => Ok(unit),
        }
    }

    fn shifts(&self, word: &str, column: ColumnUnit, units: UnitReader<'_>) -> bool {
        let is_any = |known: &[&str]| known.iter().any(|known| known.eq_ignore_ascii_case(word));
        let unit = column.unit;
        if word.starts_with("dB") {
            !units.apart(word).is_ok_and(|other| other.unit == unit)
        } else if unit.dimension.has_decibels() {
            let is_a_weighting =
                unit.dimension == SoundLevel::DIMENSION && matches!(word, "A" | "C");
            unit.is_point() && (is_a_weighting || is_any(&["re", "ref", "weighted"]))
        } else if unit.dimension == Pressure::DIMENSION {
            let own = if unit.packed.is_gauge() { Datum::Gauge } else { Datum::Absolute };
            // `(A)` is more likely one sensor of several.
            let is_marked =
                DATUM_MARKS.iter().any(|&(mark, datum)| datum != own && is_any(&[mark]));
            let as_unit = self.parser.expecting(None).unit(word);
            let is_marked_unit = as_unit.is_ok_and(|other| other.dimension == unit.dimension);
            is_marked && word != "A"
                || is_marked_unit && units.apart(word).is_err()
                || is_any(&["vacuum", "vac"])
        } else {
            false
        }
    }
}
