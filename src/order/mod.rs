//! The orders, one a file. Each cuts its listing into blocks, and knows nothing of text.

mod head;
mod paper;
mod templates;
#[cfg(test)]
mod tests;

pub(crate) use paper::Paper as Cursor;
pub(crate) use templates::most_paths;
