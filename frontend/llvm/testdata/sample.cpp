// Exceptions, virtual calls, templates and static constructors, with no headers.
namespace shapes {
struct Shape {
    virtual ~Shape() {}
    virtual int area() const = 0;
    static int made;
    int id = ++made;
};
struct Square : Shape {
    explicit Square(int side) : side(side) {
        if (side < 0)
            throw side;
    }
    int area() const override { return side * side; }
    int side;
};
int Shape::made;
template <class T> T larger(const T &a, const T &b) { return a < b ? b : a; }
Square unit(1);
} // namespace shapes

int main(int argc, char **) {
    try {
        shapes::Shape *shape = new shapes::Square(argc);
        int (shapes::Shape::*measure)() const = &shapes::Shape::area;
        int area = [&] { return (shape->*measure)(); }();
        delete shape;
        return shapes::larger(area, 2);
    } catch (int) {
        return 1;
    }
}
