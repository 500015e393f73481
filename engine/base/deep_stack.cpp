#include "engine/base/deep_stack.h"

#include <exception>
#include <new>
#include <pthread.h>

namespace whoknew {
namespace {

constexpr std::size_t stackBytes = std::size_t{128} << 20;
thread_local bool stackIsDeep = false;

/// std::thread cannot choose its stack size.
class DeepThread {
public:
    explicit DeepThread(const std::function<void()>& work) : work_(work) {
        pthread_attr_t attributes;
        pthread_attr_init(&attributes);
        pthread_attr_setstacksize(&attributes, stackBytes);
        const int failed = pthread_create(&thread_, &attributes, &DeepThread::run, this);
        pthread_attr_destroy(&attributes);
        if (failed != 0) {
            throw std::bad_alloc();
        }
    }
    DeepThread(const DeepThread&) = delete;
    DeepThread& operator=(const DeepThread&) = delete;
    ~DeepThread() {
        if (!joined_) {
            pthread_join(thread_, nullptr);
        }
    }

    void finish() {
        pthread_join(thread_, nullptr);
        joined_ = true;
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

private:
    static void* run(void* pointer) {
        auto* self = static_cast<DeepThread*>(pointer);
        stackIsDeep = true;
        try {
            self->work_();
        } catch (...) {
            self->failure_ = std::current_exception();
        }
        return nullptr;
    }

    const std::function<void()>& work_;
    pthread_t thread_{};
    std::exception_ptr failure_;
    bool joined_ = false;
};

} // namespace

void onDeepStack(const std::function<void()>& work) {
    if (stackIsDeep) {
        work();
    } else {
        DeepThread(work).finish();
    }
}

void inParallel(const std::function<void()>& first, const std::function<void()>& second) {
    DeepThread other(second);
    onDeepStack(first);
    other.finish();
}

} // namespace whoknew
