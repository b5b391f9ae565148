#define _CRT_SECURE_NO_WARNINGS
#include "pch.h"
#include <Windows.h>
#include <vector>
#include <string>
#include <iostream>
#include <algorithm>

int main()
{
    std::vector<std::string> words = { "pear", "fig", "apple", std::to_string(EDIT) };
    std::sort(words.begin(), words.end());
    for (const std::string &word : words)
        std::cout << word << " has " << word.size() << " characters" << std::endl;
}
