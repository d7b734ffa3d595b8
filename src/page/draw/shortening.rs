//! Abbreviates a group of names to fit on screen, so that different names still look different.

use super::wording::name;

/// Below this many letters there is no room for both the start of a name and the part that sets it apart.
const LEAST_LENGTH: usize = 6;
/// Each attempt distinguishes the names whose labels are still equal, by showing a later part of them.
const ATTEMPTS: usize = 4;

/// Each name in at most `longest` letters, such as "Defending…A" and "Defending…B". Equal names get equal labels and
/// different names get different labels; where cutting cannot achieve that, the labels are numbered.
///
/// Every pair of names is compared, so pass only those that are on show.
pub(crate) fn shortened(names: &[impl AsRef<str>], longest: usize) -> Vec<String> {
    let names: Vec<&str> = names.iter().map(|text| text.as_ref()).collect();
    distinct_labels(&names, longest.max(LEAST_LENGTH))
}

fn distinct_labels(names: &[&str], longest: usize) -> Vec<String> {
    let mut labels: Vec<String> = names.iter().map(|text| name(text, longest)).collect();
    for _ in 0..ATTEMPTS {
        let differences: Vec<_> = (0..names.len()).map(|index| first_difference(names, &labels, index)).collect();
        if differences.iter().all(Option::is_none) {
            return labels;
        }
        for (index, difference) in differences.into_iter().enumerate() {
            if let Some(difference) = difference {
                labels[index] = showing_difference(names[index], difference, longest);
            }
        }
    }
    names.iter().map(|text| numbered(names, text, longest)).collect()
}

/// The first letter at which a name differs from another that has the same label, if there is such a name.
fn first_difference(names: &[&str], labels: &[String], index: usize) -> Option<usize> {
    let lookalikes = (0..names.len()).filter(|&other| labels[other] == labels[index] && names[other] != names[index]);
    lookalikes.map(|other| names[index].chars().zip(names[other].chars()).take_while(|(a, b)| a == b).count()).min()
}

/// The start of `text`, and then the part around the letter at `difference`, from the start of its word if that fits.
fn showing_difference(text: &str, difference: usize, longest: usize) -> String {
    let letters: Vec<char> = text.chars().collect();
    if letters.len() <= longest {
        return name(text, longest);
    }
    let room_for_tail = longest - longest / 3 - 1;
    let word_start = letters[..difference].iter().rposition(|letter| !letter.is_alphanumeric()).map_or(0, |at| at + 1);
    let tail_start = if difference - word_start + 2 <= room_for_tail { word_start } else { difference };
    let tail = name(&String::from_iter(&letters[tail_start..]), room_for_tail);
    let head = String::from_iter(&letters[..tail_start.min(longest - 1 - tail.chars().count())]);
    name(&format!("{}…{tail}", head.trim_end()), longest)
}

/// The start of `text`, followed by the position of its first occurrence in `names`.
fn numbered(names: &[&str], text: &str, longest: usize) -> String {
    let number = format!(" #{}", names.iter().take_while(|&&other| other != text).count() + 1);
    name(text, longest.saturating_sub(number.len()).max(1)) + &number
}

#[test]
fn names_are_cut_around_what_sets_them_apart() {
    let names = ["Defending company A", "Defending company B", "Attacking company", "Referee", "Defending company A"];
    assert_eq!(shortened(&names, 12), ["Defending…A", "Defending…B", "Attacking c…", "Referee", "Defending…A"]);
    assert_eq!(
        shortened(&["feature 99", "feature 100", "feature 101"], 10),
        ["feature 99", "featur…100", "featur…101"]
    );
}

#[test]
fn different_names_never_look_alike() {
    let parts = ["", "a", "é", "\n", "…", " #1", " a long stretch that is shared "];
    let mut names: Vec<String> = Vec::new();
    for first in parts {
        for second in parts {
            names.extend(["x", "y"].map(|last| format!("{first}{second}{last}")));
        }
    }
    for longest in [6, 9, 16] {
        for group in names.windows(5).chain([&names[..]]) {
            let labels = shortened(group, longest);
            for (text, label) in group.iter().zip(&labels) {
                assert!(label.chars().count() <= longest, "{label}");
                assert!(group.iter().zip(&labels).all(|other| (other.0 == text) == (other.1 == label)), "{labels:?}");
            }
        }
    }
}
