#include <algorithm>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

struct Student {
    string name;
    double mark;
};

int main()
{
    vector<Student> students = { { "Ana", 7.5 }, { "Bo", 9.25 }, { "Cy", EDIT + 0.5 } };
    sort(students.begin(), students.end(), [](const Student &a, const Student &b) { return a.mark > b.mark; });
    ofstream out("marks.txt");
    for (const Student &one : students)
        out << left << setw(8) << one.name << fixed << setprecision(2) << one.mark << endl;
    out.close();
    ifstream in("marks.txt");
    for (string line; getline(in, line);)
        cout << line << '\n';
}
