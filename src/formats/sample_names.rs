//! The names of a data set's features and of its positive class.
//!
//! Samples are stored as LIBSVM text, with the names in comments at the top, such as `# feature 2: income`. The names
//! therefore go wherever the samples go, and are private whenever the samples are.

const POSITIVE_CLASS: &str = "positive class";

#[derive(Debug, PartialEq)]
pub(crate) struct SampleNames {
    pub features: Vec<String>,
    /// Such as `churn = Yes`.
    pub positive_class: String,
}

/// Formats a comment on one line. A spreadsheet's heading may contain line breaks, which would end the comment.
fn comment(key: &str, name: &str) -> String {
    format!("# {key}: {}\n", name.split_whitespace().collect::<Vec<_>>().join(" "))
}

impl SampleNames {
    /// The comments for a text that counts its features from 1.
    pub(super) fn comments(&self) -> String {
        let mut text = comment(POSITIVE_CLASS, &self.positive_class);
        for (feature, name) in self.features.iter().enumerate() {
            text += &comment(&format!("feature {}", feature + 1), name);
        }
        text
    }

    /// Reads the names in a LIBSVM text. Without a comment, a feature is named by its index, and the class by its
    /// label.
    pub fn read(text: &str, feature_count: usize, positive_label: &str) -> Self {
        let first_index = super::libsvm::first_index(text);
        let mut features: Vec<String> =
            (0..feature_count).map(|feature| format!("feature {}", feature + first_index)).collect();
        let mut positive_class = format!("label {positive_label}");
        let comments = text.lines().map_while(|line| line.strip_prefix("# "));
        for (key, name) in comments.filter_map(|comment| comment.split_once(": ")) {
            let index = key.strip_prefix("feature ").and_then(|index| index.parse::<usize>().ok());
            if let Some(feature) = index.and_then(|index| features.get_mut(index.checked_sub(first_index)?)) {
                *feature = name.into();
            } else if key == POSITIVE_CLASS {
                positive_class = name.into();
            }
        }
        Self { features, positive_class }
    }
}

#[cfg(test)]
mod tests {
    use super::SampleNames;
    use crate::formats::import::Content;
    use crate::formats::{libsvm, read};

    fn assert_names(file: &str, answers: &str, features: &[&str], positive_class: &str) {
        let Content::Libsvm(text) = read(file.as_bytes(), &answers.parse().unwrap()).unwrap().content else {
            panic!("not samples")
        };
        let (data, positive_label) = libsvm::read(&text).unwrap();
        let names = SampleNames::read(&text, data.shape().1, &positive_label);
        assert_eq!(names.features, features);
        assert_eq!(names.positive_class, positive_class);
    }

    #[test]
    fn names_follow_their_columns_through_skipping_and_encoding() {
        let file = "age,id,plan,income,label\n30,7,gold,5,No\n41,3,basic,2,Yes\n25,9,gold,6,No\n58,4,basic,9,Yes";
        assert_names(file, "ids=skip,words=encode", &["age", "plan = basic", "plan = gold", "income"], "label = Yes");
        assert_names(file, "ids=keep,words=skip", &["age", "id", "income"], "label = Yes");
    }

    #[test]
    fn the_attributes_of_an_arff_file_name_its_features() {
        let file = "@relation r\n@attribute 'wind speed' numeric\n@attribute heat numeric\n@attribute class {go,stay}\n\
            @data\n3,20,go\n9,4,stay\n2,25,go";
        assert_names(file, "", &["wind speed", "heat"], "class = stay");
    }

    #[test]
    fn a_column_is_numbered_where_its_heading_is_missing_or_repeated() {
        assert_names("1,5,7\n0,6,2\n1,8,3", "kind=samples,label=1", &["column 2", "column 3"], "label 1");
        let file = "size,size,age,label\n5,7,1,1\n6,2,4,0\n8,3,9,1";
        assert_names(file, "", &["size (column 1)", "size (column 2)", "age"], "label = 1");
    }

    #[test]
    fn a_libsvm_file_keeps_its_own_indexes() {
        assert_names("2 1:1\n4 2:1", "", &["feature 1", "feature 2"], "label 4");
        assert_names("# feature 9: absent\n1 0:1\n0 1:1", "", &["feature 0", "feature 1"], "label 1");
    }

    #[test]
    fn no_name_can_pass_for_a_sample() {
        let names = SampleNames { features: vec!["a\n+1 0:5 # b: c".into()], positive_class: "yes\r\n-1 7:1".into() };
        let text = names.comments() + "+1 1:2\n-1 1:3\n";
        assert_eq!(libsvm::read(&text).unwrap().0.shape(), (2, 1));
        assert_names(&text, "", &["a +1 0:5 # b: c"], "yes -1 7:1");
    }
}
