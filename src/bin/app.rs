fn main() {
    blackwell::page::start();
}
