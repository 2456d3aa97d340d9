// What a program costs that only prints its line.

console.log("out.txt 8080");
