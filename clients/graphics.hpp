// A client's side of the nibble protocol, over a POSIX socket.
#pragma once

#include <netdb.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <csignal>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

// A message from the workstation.
struct Event {
  enum Type { PRESS = 1, RELEASE = 2, CLICK = 3, FILE_PATH = 10 } type;
  int button, x, y;  // of the three mouse types
  std::string path;
};

class Graphics {
 public:
  Graphics(const char* host, const char* port) {
    std::signal(SIGPIPE, SIG_IGN);
    addrinfo hints{}, *found = nullptr;
    hints.ai_socktype = SOCK_STREAM;
    if (getaddrinfo(host, port, &hints, &found) != 0) throw std::runtime_error(std::string("cannot find ") + host);
    for (addrinfo* address = found; address && socket_ < 0; address = address->ai_next) {
      const int attempt = socket(address->ai_family, address->ai_socktype, address->ai_protocol);
      if (connect(attempt, address->ai_addr, address->ai_addrlen) == 0) socket_ = attempt;
      else close(attempt);
    }
    freeaddrinfo(found);
    if (socket_ < 0) throw std::runtime_error(std::string("nothing listens on port ") + port + ": run qdss serve");
  }
  Graphics(const Graphics&) = delete;
  Graphics& operator=(const Graphics&) = delete;
  ~Graphics() { close(socket_); }

  void setColor(uint32_t rgb) {
    begin(SET_DRAWING_COLOR, 6);
    put(rgb, 6);
  }

  void fillRectangle(int x, int y, int width, int height) {
    begin(FILL_RECTANGLE, 16);
    for (int number : {x, y, width, height}) put(number, 4);
  }

  // y is the baseline.
  void drawString(int x, int y, const std::string& text) {
    begin(DRAW_STRING, 8 + 2 * text.size());
    put(x, 4);
    put(y, 4);
    for (unsigned char character : text) put(character, 2);
  }

  // Nothing is shown before this.
  void repaint() {
    begin(REPAINT, 0);
    flush();
  }

  // The answer is a FILE_PATH event. If the user cancels, there is none.
  void requestFile() {
    begin(REQUEST_FILE, 0);
    flush();
  }

  // Waits for at most so long, or for ever if that is negative. One read can hold several messages, or part of one.
  std::vector<Event> receive(int milliseconds) {
    std::vector<Event> events;
    pollfd waiting{socket_, POLLIN, 0};
    if (poll(&waiting, 1, milliseconds) <= 0) return events;
    uint8_t bytes[4096];
    const ssize_t count = read(socket_, bytes, sizeof bytes);
    if (count <= 0) throw std::runtime_error("the workstation closed the connection");
    for (ssize_t i = 0; i < count; i++) {
      if (bytes[i] == SYNC) incoming_.clear();
      else incoming_.push_back(bytes[i]);
      if (incoming_.size() > 4 && incoming_.size() == 4 + get(0, 4)) events.push_back(parse());
    }
    return events;
  }

 private:
  enum : uint8_t {
    DRAW_STRING = 5,
    SET_DRAWING_COLOR = 6,
    FILL_RECTANGLE = 8,
    REPAINT = 12,
    REQUEST_FILE = 14,
    SYNC = 0xFF,
  };

  void begin(uint8_t command, size_t argumentNibbles) {
    outgoing_.push_back(SYNC);
    put(1 + argumentNibbles, 4);  // The length counts the command too.
    outgoing_.push_back(command);
  }

  // One nibble a byte, the most significant first.
  void put(uint32_t value, int nibbles) {
    while (nibbles-- > 0) outgoing_.push_back((value >> (4 * nibbles)) & 0xF);
  }

  uint32_t get(size_t at, int nibbles) const {
    uint32_t value = 0;
    while (nibbles-- > 0) value = (value << 4) | incoming_.at(at++);
    return value;
  }

  Event parse() const {
    Event event{static_cast<Event::Type>(get(4, 1)), 0, 0, 0, ""};
    if (event.type == Event::FILE_PATH) {
      for (size_t at = 5; at + 1 < incoming_.size(); at += 2) event.path += static_cast<char>(get(at, 2));
    } else {
      event.button = get(5, 1);
      event.x = static_cast<int16_t>(get(6, 4));
      event.y = static_cast<int16_t>(get(10, 4));
    }
    return event;
  }

  void flush() {
    for (size_t sent = 0; sent < outgoing_.size();) {
      const ssize_t count = write(socket_, outgoing_.data() + sent, outgoing_.size() - sent);
      if (count < 0) throw std::runtime_error("the workstation closed the connection");
      sent += count;
    }
    outgoing_.clear();
  }

  int socket_ = -1;
  std::vector<uint8_t> outgoing_, incoming_;
};
