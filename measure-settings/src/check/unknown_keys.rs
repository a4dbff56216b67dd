//! Reports two mistakes that serde would silently ignore: a key that matches no field, and an
//! invalid value in a flattened `Option`, which serde would load as `None`.

use measure_core::__private::settings::{LoadError, quoted};
use measure_core::ErrorKind;

use super::{Checker, UnknownKeys};
use crate::path::{KeyStep, StackPath};
use crate::report::Finding;
use crate::schema::{Enum, Section, TypeIndex, TypeShape};
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, TreeValue};

impl Checker<'_> {
    /// Reports and removes the unknown keys in `node` and in everything inside it. Removing them
    /// lets a type with `deny_unknown_fields` go on to its other faults.
    pub(super) fn remove_unknown_keys(
        &mut self,
        id: TypeIndex,
        node: &mut TreeNode,
        path: StackPath<'_>,
        policy: UnknownKeys,
    ) {
        if !node.is_container() {
            return;
        }
        let (id, location) = (self.schema.resolve_untagged(id, node), node.location);
        match &mut node.value {
            TreeValue::List(entries) => {
                entries.iter_mut().enumerate().for_each(|(index, entry)| {
                    let (ty, step) = (self.schema.entry_type(id, index), KeyStep::Index(index));
                    self.remove_unknown_keys(ty, entry, path.join(&step), policy);
                })
            }
            TreeValue::Table(table) if self.schema.is_section(id) => {
                self.remove_from_table(id, table, location, path, policy);
            }
            _ => {}
        }
    }

    /// Reports and removes the unknown keys of one table, and checks its flattened `Option`s.
    fn remove_from_table(
        &mut self,
        id: TypeIndex,
        table: &mut Table,
        location: SourceSpan,
        path: StackPath<'_>,
        policy: UnknownKeys,
    ) {
        let section = self.schema.section(id, &[table]);
        // In an enum with no tag, the keys choose the variant. If they match none, keep them so
        // that the enum's own error can name them.
        if let TypeShape::Enum(enum_type @ Enum { tag: None, .. }) = self.schema.shape(id)
            && section.variant(enum_type).is_none()
            && (enum_type.untagged().next().is_some() || table.len() == 1)
        {
            return;
        }
        table.retain(|key, node| {
            let step = section.step(key);
            let (path, is_known) = (path.join(&step), section.accepts_key(key));
            if is_known && node.is_container() {
                self.remove_unknown_keys(section.type_under(key), node, path, policy);
            } else if !is_known
                && node.location.source != SourceId::DEFAULT
                && !section.unread_keys.contains(&&**key)
            {
                let finding = Finding::at_key(
                    node.location,
                    path.to_path(),
                    self.unknown_key_message(&section, key),
                );
                match policy {
                    UnknownKeys::Refused => self.findings.fault(ErrorKind::UnknownField, finding),
                    UnknownKeys::Allowed => self.findings.warn(finding),
                }
            }
            is_known
        });
        let optional = section.flattened.iter().filter(|field| self.schema.is_optional(field.ty));
        for field in optional {
            if let Some(part) = self.flattened_part(&section, field, table, location) {
                self.check(field.ty, &part, path);
            }
        }
    }

    /// The message for a `key` that is not in `section`.
    fn unknown_key_message(&self, section: &Section<'_>, key: &str) -> String {
        let of_other_variant = section.enums.iter().find_map(|(enum_type, chosen)| {
            let has_key = |variant: &&_| {
                self.schema.widest_variant_section(enum_type, variant).accepts_key(key)
            };
            Some((enum_type.variants.iter().find(has_key)?, (*chosen)?))
        });
        match of_other_variant.filter(|(other, chosen)| other != chosen) {
            Some((other, chosen)) => {
                let (key, other, chosen) = (quoted(key), other.keys[0], chosen.keys[0]);
                format!(
                    "the key {key} is for `{other}`, but `{chosen}` is chosen: remove the \
                     key, or choose `{other}`"
                )
            }
            None => {
                let known = section.main_keys();
                let error = LoadError::unknown(ErrorKind::UnknownField, "key", key, &known);
                // In TOML, a line that is added at the end of a file lands in the last table.
                match self.schema.section(self.schema.root, &[]).field(key) {
                    Some(_) => format!("{error} (as a top-level key, it goes above any [header])"),
                    None => error.to_string(),
                }
            }
        }
    }
}
