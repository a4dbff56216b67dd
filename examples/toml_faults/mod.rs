//! Loads a TOML file, or finds all the faults in it that do not hide behind another.
//!
//! serde stops at the first. So the entry at fault is taken out, and the rest is loaded again.

use std::ops::Range;

use serde::de::DeserializeOwned;
use toml::de::{DeTable, DeValue, Deserializer, Error};

pub fn load<T: DeserializeOwned>(text: &str) -> Result<T, Vec<Error>> {
    let mut file = DeTable::parse(text).map_err(|error| vec![error])?;
    let (mut faults, mut cuts) = (Vec::new(), Vec::new());
    loop {
        let mut fault = match T::deserialize(Deserializer::from(file.clone())) {
            Ok(loaded) if faults.is_empty() => return Ok(loaded),
            Ok(_) => break,
            Err(fault) => fault,
        };
        let (root, span) = (file.span(), fault.span().unwrap_or(file.span()));
        if !cuts.iter().any(|cut: &Cut| cut.may_cause(&fault, &span)) {
            fault.set_input(Some(text));
            faults.push(fault);
        }
        match (span != root).then(|| take_out(file.get_mut(), root, &span)).flatten() {
            Some(cut) => cuts.push(cut),
            None => break,
        }
    }
    faults.sort_by_key(|fault| fault.span().map(|span| span.start));
    Err(faults)
}

/// An entry that was taken out, and where its table is.
struct Cut {
    key: String,
    table: Range<usize>,
}

impl Cut {
    /// The table may now lack that key, or fail its own check for want of the value.
    fn may_cause(&self, fault: &Error, span: &Range<usize>) -> bool {
        let missing = fault.message().strip_prefix("missing field ");
        self.table == *span && missing.is_none_or(|key| key.trim_matches('`') == self.key)
    }
}

/// Removes the innermost entry that has `span`, from a table that is `at`.
fn take_out(table: &mut DeTable<'_>, at: Range<usize>, span: &Range<usize>) -> Option<Cut> {
    let has_it = |own: Range<usize>| own.start <= span.start && span.end <= own.end;
    let mut at_fault = None;
    for (key, value) in table.iter_mut() {
        let own = value.span();
        if let DeValue::Table(inner) = value.get_mut()
            && own != *span
            && let Some(cut) = take_out(inner, own.clone(), span)
        {
            return Some(cut);
        }
        if has_it(key.span()) || has_it(own) {
            at_fault = Some(key.clone());
        }
    }
    let (key, _) = table.remove_entry(&at_fault?)?;
    Some(Cut { key: key.into_inner().into_owned(), table: at })
}
