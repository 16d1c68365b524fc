use hello_world::*;

mod task_1 {
    use super::*;
    use pretty_assertions::assert_eq;

    #[test]
    fn greets_the_world() {
        assert_eq!(hello(), "Hello, World!");
    }
}
