pub fn round_down_scores(student_scores: &[f64]) -> Vec<u32> {
    todo!("cut the fractions off {student_scores:?}")
}

pub fn count_failed_students(student_scores: &[u32]) -> usize {
    todo!("count the failing scores in {student_scores:?}")
}

pub fn above_threshold(student_scores: &[u32], threshold: u32) -> Vec<u32> {
    todo!("pick those of {student_scores:?} that reach {threshold}")
}

pub fn letter_grades(highest: u32) -> [u32; 4] {
    todo!("find where D, C, B and A start if the best score is {highest}")
}

pub fn student_ranking(student_scores: &[u32], student_names: &[&str]) -> Vec<String> {
    todo!("rank {student_names:?}, who scored {student_scores:?}")
}

pub fn perfect_score(student_scores: &[u32], student_names: &[&str]) -> Option<String> {
    todo!("find the first of {student_names:?} with 100 in {student_scores:?}")
}
