//! Writes and reads a value in JSON, TOML, RON, CBOR or postcard.

use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Toml,
    Ron,
    Cbor,
    Postcard,
}

pub const ALL: [Format; 5] =
    [Format::Json, Format::Toml, Format::Ron, Format::Cbor, Format::Postcard];

impl Format {
    pub fn is_text(self) -> bool {
        matches!(self, Self::Json | Self::Toml | Self::Ron)
    }

    pub fn write<T: Serialize>(self, value: &T) -> Result<Vec<u8>, String> {
        let mut out = Vec::new();
        match self {
            Self::Json => serde_json::to_writer(&mut out, value).map_err(message)?,
            // As one inline value, since a document has to be a table.
            Self::Toml => {
                let mut text = String::new();
                value.serialize(toml::ser::ValueSerializer::new(&mut text)).map_err(message)?;
                out = text.into();
            }
            // With the names of structs, which RON then checks as it reads.
            Self::Ron => {
                let style = ron::ser::PrettyConfig::new().struct_names(true).depth_limit(0);
                out = ron::ser::to_string_pretty(value, style).map_err(message)?.into();
            }
            Self::Cbor => ciborium::into_writer(value, &mut out).map_err(message)?,
            Self::Postcard => out = postcard::to_allocvec(value).map_err(message)?,
        }
        Ok(out)
    }

    pub fn read<T: DeserializeOwned>(self, input: &[u8]) -> Result<T, String> {
        match self {
            Self::Json => serde_json::from_slice(input).map_err(message),
            Self::Toml => {
                let text = str::from_utf8(input).map_err(message)?;
                T::deserialize(toml::de::ValueDeserializer::parse(text).map_err(message)?)
                    .map_err(message)
            }
            Self::Ron => ron::de::from_bytes(input).map_err(message),
            Self::Cbor => ciborium::from_reader(input).map_err(message),
            Self::Postcard => postcard::from_bytes(input).map_err(message),
        }
    }
}

fn message(error: impl ToString) -> String {
    error.to_string()
}
