//! The points that show a path, however long it is.

use crate::path::{Step, heights};

/// The points after the origin. With more steps than `columns`, only the lowest and the
/// highest point of each column are kept, and the last.
pub(super) fn outline(steps: &[Step], columns: usize) -> Vec<(usize, i64)> {
    let points: Vec<(usize, i64)> = (1..).zip(heights(steps)).collect();
    let mut kept = Vec::new();
    for column in points.chunks(steps.len().div_ceil(columns).max(1)) {
        let height = |point: &&(usize, i64)| point.1;
        let mut ends = [column.iter().min_by_key(height), column.iter().max_by_key(height)];
        ends.sort();
        kept.extend(ends.into_iter().flatten());
    }
    kept.extend(points.last());
    kept.dedup();
    kept
}
