//! Phrases that views build their titles and their notices from.

use crate::page::draw::wording::count;

/// The approximate limit on the length, in bytes, of a table's excerpt in a title.
const LONGEST_EXCERPT: usize = 44;

/// The start of a table, row by row, such as `3, −1; −2, 1`.
pub(crate) fn first_cells([rows, columns]: [usize; 2], text: impl Fn([usize; 2]) -> String) -> String {
    let mut excerpt = text([0, 0]);
    for index in 1..rows * columns {
        let cell = text([index / columns, index % columns]);
        excerpt += if index % columns == 0 { "; " } else { ", " };
        if excerpt.len() + cell.len() > LONGEST_EXCERPT {
            excerpt += "…";
            break;
        }
        excerpt += &cell;
    }
    excerpt.replace('-', "−")
}

/// A sentence on how many of the moves in `before` are missing from `after`, if any are. `noun` gives the singular and
/// the plural.
pub(crate) fn discarded_moves<T: PartialEq>(before: &[T], after: &[T], noun: [&str; 2]) -> Option<String> {
    let kept = before.iter().zip(after).take_while(|(old, new)| old == new).count();
    let last = if kept > 0 { "last " } else { "" };
    match before.len() - kept {
        0 => None,
        1 => Some(format!("Your {last}{} was discarded.", noun[0])),
        lost => Some(format!("Your {last}{} {} were discarded.", count(lost as u64), noun[1])),
    }
}

#[test]
fn a_long_table_is_cut_between_cells() {
    assert_eq!(first_cells([2, 2], |[row, column]| format!("-{row}{column}")), "−00, −01; −10, −11");
    assert_eq!(first_cells([9, 2], |_| "123456789".into()), "123456789, 123456789; 123456789, 123456789; …");
}
