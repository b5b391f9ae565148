#include <iostream>
#include <ranges>
#include <vector>

int main()
{
    std::vector<int> numbers{1, 2, 3, 4, 5, 6, 7, 8};
    auto squares = numbers
        | std::views::filter([](int n) { return n % 2 == 0; })
        | std::views::transform([](int n) { return n * n + EDIT; })
        | std::views::take(3);
    for (int n : squares)
        std::cout << n << '\n';
}
